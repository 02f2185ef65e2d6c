define({
  dayNight: "Ngày và đêm",
  map: "Bản đồ",
  noMap: "Chọn bản đồ trong phần cài đặt của tiện ích này.",
  theme: "Chủ đề của ứng dụng",
  appZone: "Múi giờ của ứng dụng",
  shade: "Bóng đêm",
  opacity: "Độ mờ đục",
  toggle: "Chuyển bản đồ nền",
  item: "Bản đồ nền kia (ID mục hoặc URL)",
  thumbnail: "Hình thu nhỏ (URL)",
  side: "Bản đồ nền kia dành cho",
  mode: "Bản đồ nền khi bắt đầu",
  bySun: "Theo mặt trời",
  noItem: "Nhập ID mục của bản đồ nền kia trong phần cài đặt.",
  notShared: "Mục này là riêng tư. Hãy chia sẻ, nếu không người khác sẽ không thấy."
});
