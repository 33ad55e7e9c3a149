"""Runs the DWSIM script as DWSIM would, with stand-ins for its streams.

Arguments: the script, the FMU, K, Pa, and COMPOUND=mol/s for each compound of the flowsheet.
COMPOUND:SPECIES=mol/s also enters it in the script's SPECIES.
Prints the outlet as NAME=VALUE lines, or the script's refusal.
"""
import sys


class Stream:
    def __init__(self, compounds, properties):
        self.ComponentIds = compounds
        self.properties = properties

    def GetProp(self, name, phase, compounds, kind, basis):
        return self.properties[name, phase, basis]

    def SetProp(self, name, phase, compounds, kind, basis, values):
        self.properties[name, phase, basis] = values

    def Clear(self):
        self.properties.clear()


class Flowsheet:
    WriteMessage = staticmethod(print)


script, fmu, temperature, pressure = sys.argv[1:5]
pairs = [pair.split("=") for pair in sys.argv[5:]]
flows = {name.split(":")[0]: float(flow) for name, flow in pairs}
species = dict(name.split(":") for name, flow in pairs if ":" in name)
total = sum(flows.values())
inlet = Stream(list(flows), {
    ("temperature", "Overall", ""): [float(temperature)],
    ("pressure", "Overall", ""): [float(pressure)],
    ("totalflow", "Overall", "mole"): [total],
    ("fraction", "Overall", "mole"): [flow / total for flow in flows.values()],
})
outlet = Stream(list(flows), {})
with open(script, encoding="utf-8") as file:
    text = file.read().replace(r'r"C:\models\penex.fmu"', repr(fmu))
    text = text.replace("SPECIES = {}", "SPECIES = %r" % species)
try:
    exec(text, {"ims1": inlet, "oms1": outlet, "Flowsheet": Flowsheet})
except (ValueError, RuntimeError) as refusal:
    print("refused: %s" % refusal)
    sys.exit()
print("T=%r" % outlet.properties["temperature", "Overall", ""][0])
print("P=%r" % outlet.properties["pressure", "Overall", ""][0])
for name, fraction in zip(flows, outlet.properties["fraction", "Overall", "mole"]):
    print("%s=%r" % (name, fraction * outlet.properties["totalflow", "Overall", "mole"][0]))
