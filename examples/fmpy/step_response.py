"""Raises the feed temperature by 5 K in FMPy, and prints the reactor's answer.

    ntwin fmu penex --dynamic -o penex.fmu
    python step_response.py penex.fmu [CoSimulation|ModelExchange]
"""
import sys

import numpy
from fmpy import read_model_description, simulate_fmu

path = sys.argv[1]
kind = sys.argv[2] if len(sys.argv) > 2 else "CoSimulation"

inputs = [one for one in read_model_description(path).modelVariables if one.causality == "input"]

# Every input keeps its start value, but for one. Two rows with one time make a step.
feed = numpy.array(
    [(time, *(float(one.start) for one in inputs)) for time in (0, 300, 300, 3600)],
    dtype=[("time", float)] + [(one.name, float) for one in inputs])
feed["feed.T"][2:] += 5

result = simulate_fmu(
    path, fmi_type=kind, stop_time=3600, output_interval=60, relative_tolerance=1e-6,
    input=feed, output=["bed1.T1", "product.T", "product.RON"])

print("time [min]  bed1.T1 [degC]  product.T [degC]     RON")
for row in result:
    if row["time"] % 300 == 0:
        print("%10.0f %15.3f %17.3f %7.3f" % (
            row["time"] / 60, row["bed1.T1"] - 273.15, row["product.T"] - 273.15, row["product.RON"]))
