# -*- coding: utf-8 -*-
"""A Naphtha Twin reactor as a script unit operation of DWSIM: a stream in, a stream out.

Export the steady FMI 2 form (ntwin fmu penex -o penex.fmu), set FMU below, and paste this file
into the unit. It needs only Python's standard library, of Python 2.7 or 3.
Outside DWSIM, import it and use Fmu, or try it with: python naphtha_twin_unit.py penex.fmu
"""
import ctypes
import os
import re
import shutil
import sys
import tempfile
import zipfile
from xml.etree import ElementTree

FMU = r"C:\models\penex.fmu"

# Other inputs and parameters, in SI, such as {"bed1.activity": 0.9}. The unit's input variables
# do the same and come after these, so that DWSIM's adjust blocks and studies can move them.
SETTINGS = {}

# A compound is the species of the same name. Give here the species of any others, such as
# {"3-methylhexane": "nC7"}. Compounds of one species leave in the ratio in which they came.
SPECIES = {}

# DWSIM's ChemSep database lacks the three C11 species below. Where the flowsheet has no compound
# for one, it leaves as so many moles of another species, which have the same mass.
STAND_INS = {"iC11": ("nC11", 1.0), "N11": ("N10", 1.1), "A11": ("A10", 148.245 / 134.218)}

POINTER, TEXT, INT, REAL = ctypes.c_void_p, ctypes.c_char_p, ctypes.c_int, ctypes.c_double
LOGGER = ctypes.CFUNCTYPE(None, POINTER, TEXT, INT, TEXT, TEXT)


class Fmu(object):
    """A steady FMI 2 export, for a with statement. Values are SI: K, Pa and mol/s."""

    # Not at the top of the file, where DWSIM would take any number for an output variable.
    CO_SIMULATION = 1
    WARNING = 1

    def __init__(self, path):
        self.warnings = []
        self._errors = []
        self._library = self._instance = None
        self._folder = tempfile.mkdtemp(prefix="naphtha-twin-")
        try:
            self._open(path)
        except BaseException:
            self.close()
            raise

    def _open(self, path):
        with zipfile.ZipFile(path) as archive:
            archive.extractall(self._folder)
        description = ElementTree.parse(os.path.join(self._folder, "modelDescription.xml")).getroot()
        if description.get("fmiVersion") != "2.0":
            raise ValueError("%s: expected an export without --fmi 3" % path)
        self._references = {}
        self.settable = []
        self.outputs = []
        self.species = []
        self.compounds = {}  # The species by their names in lower case: nC5 for n-pentane.
        prefix = "feed.flow."
        for variable in description.find("ModelVariables"):
            name = variable.get("name")
            self._references[name] = int(variable.get("valueReference"))
            if variable.get("causality") == "output":
                self.outputs.append(name)
            elif variable.get("causality") in ("input", "parameter"):
                self.settable.append(name)
            if name.startswith(prefix):
                self.species.append(name[len(prefix):])
                compound = re.sub("^Flow of | in the feed$", "", variable.get("description", ""))
                self.compounds[compound.lower()] = self.species[-1]
        if "product.T" not in self._references:
            raise ValueError("%s: expected the export of a reactor, with a stream 'product'" % path)

        platform, extension = ("win64", ".dll") if os.name == "nt" else ("linux64", ".so")
        name = description.find("CoSimulation").get("modelIdentifier") + extension
        self._library = ctypes.CDLL(os.path.join(self._folder, "binaries", platform, name))

        class Callbacks(ctypes.Structure):
            _fields_ = [("logger", LOGGER), ("unused", POINTER * 4)]

        self._callbacks = Callbacks(LOGGER(self._log))
        self._library.fmi2Instantiate.restype = POINTER
        self._instance = self._library.fmi2Instantiate(
            b"unit", self.CO_SIMULATION, description.get("guid").encode("ascii"),
            os.path.join(self._folder, "resources").encode("utf-8"),
            ctypes.byref(self._callbacks), 0, 0)
        if not self._instance:
            raise RuntimeError("; ".join(self._errors))

    def _log(self, environment, instance, status, category, message):
        text = message.decode("utf-8", "replace").replace("%%", "%").replace("##", "#")
        (self.warnings if status == self.WARNING else self._errors).append(text)

    def _call(self, function, *arguments):
        self._errors = []
        if getattr(self._library, function)(POINTER(self._instance), *arguments) > self.WARNING:
            raise RuntimeError("; ".join(self._errors))

    def _exchange(self, function, name, value):
        if name not in self._references:
            raise ValueError("the FMU has no variable %s" % name)
        reference, cell = ctypes.c_uint(self._references[name]), REAL(value)
        self._call(function, ctypes.byref(reference), ctypes.c_size_t(1), ctypes.byref(cell))
        return cell.value

    def get(self, name):
        """Any variable of the last solve, such as product.RON."""
        return self._exchange("fmi2GetReal", name, 0.0)

    def solve(self, temperature, pressure, flows, settings=None):
        """Takes flows by species, an absent one being zero. Gives the product's T, P and flows."""
        values = dict(("feed.flow." + species, 0.0) for species in self.species)
        values.update(("feed.flow." + species, flow) for species, flow in flows.items())
        values.update(settings or {})
        values.update({"feed.T": temperature, "feed.P": pressure})
        self.warnings = []
        self._call("fmi2Reset")
        self._call("fmi2SetupExperiment", 0, REAL(0), REAL(0), 0, REAL(0))
        self._call("fmi2EnterInitializationMode")
        for name, value in values.items():
            self._exchange("fmi2SetReal", name, value)
        self._call("fmi2ExitInitializationMode")
        product = dict((species, self.get("product.flow." + species)) for species in self.species)
        return self.get("product.T"), self.get("product.P"), product

    def close(self):
        if self._instance:
            self._library.fmi2FreeInstance(POINTER(self._instance))
        if self._library:
            # A flowsheet runs its script thousands of times, and each run loads a new copy.
            unload = ctypes.windll.kernel32.FreeLibrary if os.name == "nt" else ctypes.CDLL(None).dlclose
            unload(POINTER(self._library._handle))
        self._library = self._instance = None
        shutil.rmtree(self._folder, ignore_errors=True)

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.close()


def read_flows(inlet, names):
    total = inlet.GetMolarFlow()
    flows = []
    for name, fraction in zip(names, inlet.GetOverallComposition()):
        flow = total * fraction if total != 0 else 0.0
        # A solver's rounding may leave a trace below zero. NaN fails the comparison too.
        if not flow >= -1e-9 * abs(total):
            raise ValueError("expected a flow of %s of zero or more, found %g mol/s" % (name, flow))
        flows.append(max(0.0, flow))
    return flows


def read_settings(fmu, input_variables):
    """An input variable has the name of one of ours, with dots or with underscores."""
    ours = dict((name.replace(".", "_"), name) for name in fmu.settable)
    settings = dict(SETTINGS)
    for key in input_variables.Keys:
        name = ours.get(key.replace(".", "_"))
        if name is None:
            raise ValueError("the input variable %s is no input or parameter of the FMU" % key)
        settings[name] = float(input_variables[key])
    for name in settings:
        if name in ("feed.T", "feed.P") or name.startswith("feed.flow."):
            raise ValueError("%s comes from the inlet stream, and cannot be set" % name)
    return settings


def tell_other_streams(fmu, say):
    """A case may have more feeds and outlets than the unit's two streams."""
    feeds = sorted(set(name.split(".flow.")[0] for name in fmu.settable if ".flow." in name))
    fed = sum(fmu.get(feed + ".massFlow") for feed in feeds)
    feeds.remove("feed")
    if feeds:
        say("%s: %.4g kg/s enter with the case's own values, and not from the inlet"
            % (", ".join(feeds), fed - fmu.get("feed.massFlow")))
    missing = fed - fmu.get("product.massFlow")
    if missing > 1e-6 * fed:
        say("%.4g kg/s leave in the case's other streams, and are not in the outlet" % missing)


def use_stand_ins(product, present, say):
    for one, (other, moles) in sorted(STAND_INS.items()):
        if product.get(one) and one not in present and other in present:
            say("%.4g mol/s of %s leave as the same mass of %s" % (product[one], one, other))
            product[other] += moles * product[one]
            product[one] = 0.0


def run_unit(inlet, outlet, input_variables, say):
    """Fills DWSIM's outlet stream from its inlet, and gives the results by name.

    No compound is dropped without an error.
    """
    from System import Array, Double

    names = list(inlet.GetCompoundNames())
    flows = read_flows(inlet, names)
    with Fmu(FMU) as fmu:
        known = dict(fmu.compounds)
        known.update((name.lower(), one) for name, one in SPECIES.items())
        species = [known.get(name.lower()) for name in names]
        feed = {}
        for name, one, flow in zip(names, species, flows):
            if one in fmu.species:
                feed[one] = feed.get(one, 0.0) + flow
            elif flow > 0:
                raise ValueError(
                    "the feed holds %s, for which the FMU has no species: see SPECIES" % name)
        temperature, pressure, product = fmu.solve(
            inlet.GetTemperature(), inlet.GetPressure(), feed, read_settings(fmu, input_variables))
        for warning in fmu.warnings:
            say(warning)
        tell_other_streams(fmu, say)
        results = dict(
            (name.replace(".", "_"), fmu.get(name)) for name in fmu.outputs if ".flow." not in name)

    use_stand_ins(product, feed, say)
    made = sum(product.values())
    lost = sorted(
        "%s (%s)" % (name, one) for name, one in fmu.compounds.items()
        if one not in species and product[one] > 1e-12 * made)
    if lost:
        raise ValueError("the product holds %s: add them to the flowsheet" % ", ".join(lost))
    leaving = [
        product.get(one, 0.0) * (flow / feed[one] if feed.get(one) else 1.0 / species.count(one))
        for one, flow in zip(species, flows)]
    fractions = [flow / made for flow in leaving] if made else list(inlet.GetOverallComposition())
    outlet.Clear()
    # The stream keeps the specification of the unit that it was last attached to.
    outlet.SetFlashSpec("PT")
    outlet.SetTemperature(temperature)
    outlet.SetPressure(pressure)
    outlet.SetOverallMolarComposition(Array[Double](fractions))
    outlet.SetMolarFlow(made)
    return results


def main(path):
    with Fmu(path) as fmu:
        feed = dict((one, fmu.get("feed.flow." + one)) for one in fmu.species)
        temperature, pressure, product = fmu.solve(fmu.get("feed.T"), fmu.get("feed.P"), feed)
        print("product: %.2f K, %.0f Pa, RON %.2f" % (temperature, pressure, fmu.get("product.RON")))
        for one in fmu.species:
            print("%-6s %10.4f -> %10.4f mol/s" % (one, feed[one], product[one]))


# DWSIM's Python.NET engine runs a script with locals apart from its globals, where the functions
# above would not find each other.
globals().update(locals())

if "Flowsheet" in locals():
    # DWSIM gives a script these names, and takes each number that it leaves as an output variable.
    if "ims1" not in locals() or "oms1" not in locals():
        raise ValueError("expected material streams on the unit's first inlet and first outlet")
    locals().update(run_unit(ims1, oms1, Me.InputVariables, Flowsheet.WriteMessage))
elif __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else FMU)
