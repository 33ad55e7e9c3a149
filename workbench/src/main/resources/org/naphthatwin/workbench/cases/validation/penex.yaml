plant:
  about: The 46 plant days of Acar's Tables A.2 and A.3, faulty ones included.
  asPrinted: fit
  note: The thesis shows its own results for these days only as plots. A held-out day's feed analysis is mended by its fold's training days; ntwin calibrate lists each line.
flash:
  about: The feed's vapor fraction on those days, against HYSYS in Acar's Table A.1.
  reference: validation/penex-hysys.csv
  paper: {data: validation/penex-hysys-paper.csv, kind: prediction}
  ours: prediction
  note: The reference is another simulator, not a plant.
