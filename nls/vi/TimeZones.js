define({
  zones: "Múi giờ",
  legend: "Chú giải",
  legendLine: "Giờ khác nhau ở hai bên đường này",
  legendDateLine: "Đường đổi ngày",
  legendRough: "Đường gần đúng, cho đến khi tải xong ranh giới chi tiết hơn",
  legendLocal: "Giờ địa phương",
  legendSea: "Giờ trên biển",
  cannotDraw: "Múi giờ cần bản đồ 2D theo Web Mercator hoặc WGS84.",
});
