# For BaseTest: a part that only the first base has.
T: 150 degC
