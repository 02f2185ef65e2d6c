define({
  zones: "समय क्षेत्र",
  legend: "लेजेंड",
  legendLine: "इस रेखा पर समय बदलता है",
  legendDateLine: "अंतर्राष्ट्रीय तिथि रेखा",
  legendRough: "अनुमानित रेखा, जब तक सटीक सीमाएँ लोड न हों",
  legendLocal: "स्थानीय समय",
  legendSea: "समुद्र में समय",
  cannotDraw: "समय क्षेत्रों के लिए Web Mercator या WGS84 में 2D मानचित्र चाहिए।",
});
