define({
  zones: "เขตเวลา",
  legend: "คำอธิบายสัญลักษณ์",
  legendLine: "เวลาต่างกันที่สองฝั่งของเส้นนี้",
  legendDateLine: "เส้นแบ่งเขตวันสากล",
  legendRough: "เส้นโดยประมาณ จนกว่าจะโหลดเขตแดนที่ละเอียดกว่า",
  legendLocal: "เวลาท้องถิ่น",
  legendSea: "เวลาในทะเล",
  cannotDraw: "เขตเวลาต้องใช้แผนที่ 2 มิติในระบบ Web Mercator หรือ WGS84",
});
