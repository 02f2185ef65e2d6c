// What people call states and provinces, beside the names that GeoNames has.

/** Where addresses are written with the region's code. */
export const ABBREVIATING_COUNTRIES = ["US", "CA", "AU", "BR", "MX", "IN"];

/** Usual short names that are neither the region's code nor the start of its name. */
export const NICKNAMES = {
  "US Florida": ["Fla"],
  "US Washington": ["Washington State"],
  "CA Newfoundland and Labrador": ["Nfld", "Newfoundland"],
  "CA Northwest Territories": ["NWT"],
  "CA Prince Edward Island": ["PEI"],
  "BR Federal District": ["DF", "Distrito Federal"],
  "MX Baja California": ["BC"],
  "MX Mexico City": ["CDMX"],
  "MX Nuevo León": ["NL"],
  "MX Querétaro": ["QRO"],
  "MX Quintana Roo": ["QR", "Q Roo"],
  "DE North Rhine-Westphalia": ["NRW"],
  "ZA KwaZulu-Natal": ["KZN"],
};
