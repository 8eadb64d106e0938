export const paper =
  "Arana-Jiménez, Lozano-Ramírez, Sánchez-Gil, Younesi and Lozano (2024), A Novel Slacks-Based Interval DEA Model and Application, Axioms 13(3):144, doi:10.3390/axioms13030144";

export const boundsOnIntervals =
  "Despotis and Smirlis (2002), European Journal of Operational Research 140:24–36";
