define({
  noTarget: "Aucune horloge n’a l’identifiant « ${value} ».",
  date: "Date",
  time: "Heure",
  timeOfDay: "Heure de la journée",
  now: "Maintenant",
  ambiguousDay: "« ${value} » peut désigner plusieurs jours différents. Essayez : ${examples}",
});
