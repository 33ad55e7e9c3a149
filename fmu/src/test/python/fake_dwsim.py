"""Runs the DWSIM script as DWSIM's PythonScriptUO.vb does, with stand-ins for its objects.

Arguments: the engine, the script, the FMU, K, Pa, and COMPOUND=mol/s for each compound of the
flowsheet. COMPOUND:SPECIES=mol/s also enters it in the script's SPECIES, and @NAME=VALUE is an
input variable of the unit. Prints the outlet and the output variables as NAME=VALUE lines, or the
script's refusal. It runs in Python 2.7 too, which is the language of DWSIM's IronPython.
"""
import io
import sys
import types

console = sys.stdout


def show(line):
    console.write(line + "\n")


class Doubles(tuple):
    """A .NET array, for which no list passes."""


system = sys.modules["System"] = types.ModuleType("System")
system.Double = float
system.Array = {float: Doubles}


class Stream(object):
    def __init__(self, names):
        self.names = names
        self.specification = "PH"
        self.Clear()

    def Clear(self):
        self.T = self.P = self.total = self.fractions = None

    def GetCompoundNames(self):
        return tuple(self.names)

    def GetTemperature(self):
        return self.T

    def GetPressure(self):
        return self.P

    def GetMolarFlow(self):
        return self.total

    def GetOverallComposition(self):
        return Doubles(self.fractions)

    def SetFlashSpec(self, specification):
        self.specification = specification

    def SetTemperature(self, kelvin):
        self.T = kelvin

    def SetPressure(self, pascal):
        self.P = pascal

    def SetMolarFlow(self, flow):
        self.total = flow

    def SetOverallMolarComposition(self, fractions):
        assert isinstance(fractions, Doubles) and len(fractions) == len(self.names)
        self.fractions = fractions


class Dictionary(object):
    def __init__(self, values):
        self.values = values
        self.Keys = tuple(values)

    def __getitem__(self, key):
        return self.values[key]


class Host(object):
    WriteMessage = staticmethod(show)


def run_in_iron_python(code, scope):
    """One scope, whose doubles and integers become the output variables."""
    scope["__name__"] = "<module>"
    eval(code, scope)
    return dict((name, value) for name, value in scope.items() if type(value) in (float, int))


def run_in_python_net(code, scope):
    """Locals apart from the globals, and a standard output that takes no text. Each local that
    prints as a number becomes an output variable."""
    sys.stdout = io.BytesIO()
    eval(code, {}, scope)
    found = {}
    for name, value in scope.items():
        try:
            found[name] = float(str(value))
        except ValueError:
            pass
    return found


engine, script, fmu, temperature, pressure = sys.argv[1:6]
pairs = [pair.split("=") for pair in sys.argv[6:]]
inputs = dict((name[1:], float(value)) for name, value in pairs if name.startswith("@"))
pairs = [pair for pair in pairs if not pair[0].startswith("@")]
species = dict(name.split(":") for name, flow in pairs if ":" in name)
names = [name.split(":")[0] for name, flow in pairs]
inlet, outlet, unit = Stream(names), Stream(names), Host()
inlet.T, inlet.P = float(temperature), float(pressure)
inlet.total = sum(float(flow) for name, flow in pairs)
inlet.fractions = [float(flow) / inlet.total for name, flow in pairs]
unit.InputVariables = Dictionary(inputs)
with open(script) as file:
    text = file.read().replace(r'r"C:\models\penex.fmu"', repr(fmu))
    text = text.replace("SPECIES = {}", "SPECIES = %r" % species)
run = {"IronPython": run_in_iron_python, "Python.NET": run_in_python_net}[engine]
try:
    outputs = run(
        compile(text, "<string>", "exec"),
        dict(inputs, ims1=inlet, oms1=outlet, Flowsheet=Host(), Me=unit))
except (ValueError, RuntimeError) as refusal:
    show("refused: %s" % refusal)
    sys.exit()
assert outlet.specification == "PT"
show("T=%r" % outlet.T)
show("P=%r" % outlet.P)
for name, fraction in zip(names, outlet.fractions):
    show("%s=%r" % (name, fraction * outlet.total))
for name, value in outputs.items():
    show("@%s=%r" % (name, value))
