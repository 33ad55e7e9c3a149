# -*- coding: utf-8 -*-
"""A Naphtha Twin reactor as a script unit operation of DWSIM: a stream in, a stream out.

Export the steady FMI 2 form (ntwin fmu penex -o penex.fmu), set FMU below, and paste this file
into the unit. It needs only Python's standard library. Outside DWSIM, import it and use Fmu, or
try it with: python naphtha_twin_unit.py penex.fmu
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

# Other inputs and parameters, in SI, such as {"bed1.activity": 0.9}.
SETTINGS = {}

# A compound is the species of the same name. Give here the species of any others, such as
# {"3-methylhexane": "nC7"}. Compounds of one species leave in the ratio in which they came.
SPECIES = {}

POINTER, TEXT, INT, REAL = ctypes.c_void_p, ctypes.c_char_p, ctypes.c_int, ctypes.c_double
LOGGER = ctypes.CFUNCTYPE(None, POINTER, TEXT, INT, TEXT, TEXT)
CO_SIMULATION = 1
WARNING = 1


class Callbacks(ctypes.Structure):
    _fields_ = [("logger", LOGGER), ("unused", POINTER * 4)]


class Fmu(object):
    """A steady FMI 2 export, for a with statement. Values are SI: K, Pa and mol/s."""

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
        self.species = []
        self.compounds = {}  # The species by their names in lower case: nC5 for n-pentane.
        prefix = "feed.flow."
        for variable in description.find("ModelVariables"):
            name = variable.get("name")
            self._references[name] = int(variable.get("valueReference"))
            if name.startswith(prefix):
                self.species.append(name[len(prefix):])
                compound = re.sub("^Flow of | in the feed$", "", variable.get("description", ""))
                self.compounds[compound.lower()] = self.species[-1]
        if "product.T" not in self._references:
            raise ValueError("%s: expected the export of a reactor, with a stream 'product'" % path)

        platform, extension = ("win64", ".dll") if os.name == "nt" else ("linux64", ".so")
        name = description.find("CoSimulation").get("modelIdentifier") + extension
        self._library = ctypes.CDLL(os.path.join(self._folder, "binaries", platform, name))
        self._callbacks = Callbacks(LOGGER(self._log))
        self._library.fmi2Instantiate.restype = POINTER
        self._instance = self._library.fmi2Instantiate(
            b"unit", CO_SIMULATION, description.get("guid").encode("ascii"),
            os.path.join(self._folder, "resources").encode("utf-8"),
            ctypes.byref(self._callbacks), 0, 0)
        if not self._instance:
            raise RuntimeError("; ".join(self._errors))

    def _log(self, environment, instance, status, category, message):
        text = message.decode("utf-8", "replace").replace("%%", "%").replace("##", "#")
        (self.warnings if status == WARNING else self._errors).append(text)

    def _call(self, function, *arguments):
        self._errors = []
        if getattr(self._library, function)(POINTER(self._instance), *arguments) > WARNING:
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


def run_unit(inlet, outlet, say):
    """Fills DWSIM's outlet stream from its inlet. No compound is dropped without an error."""

    def read(quantity, basis=""):
        return list(inlet.GetProp(quantity, "Overall", None, "", basis))

    def write(quantity, values, basis=""):
        outlet.SetProp(quantity, "Overall", None, "", basis, values)

    names = list(inlet.ComponentIds)
    total = read("totalflow", "mole")[0]
    fractions = read("fraction", "mole")
    flows = []
    for name, fraction in zip(names, fractions):
        flow = total * fraction if total != 0 else 0.0
        # A solver's rounding may leave a trace below zero. NaN fails the comparison too.
        if not flow >= -1e-9 * abs(total):
            raise ValueError("expected a flow of %s of zero or more, found %g mol/s" % (name, flow))
        flows.append(max(0.0, flow))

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
            read("temperature")[0], read("pressure")[0], feed, SETTINGS)
        for warning in fmu.warnings:
            say(warning)
        fed = fmu.get("feed.massFlow")
        missing = fed - fmu.get("product.massFlow")
        if missing > 1e-6 * fed:
            say("%.4g kg/s leave in the case's other streams, and are not in the outlet" % missing)
        say("RON %.2f" % fmu.get("product.RON"))

    made = sum(product.values())
    lost = sorted(
        "%s (%s)" % (name, one) for name, one in fmu.compounds.items()
        if one not in species and product[one] > 1e-12 * made)
    if lost:
        raise ValueError("the product holds %s: add them to the flowsheet" % ", ".join(lost))
    leaving = [
        product.get(one, 0.0) * (flow / feed[one] if feed.get(one) else 1.0 / species.count(one))
        for one, flow in zip(species, flows)]
    outlet.Clear()
    write("temperature", [temperature])
    write("pressure", [pressure])
    write("fraction", [flow / made for flow in leaving] if made else fractions, "mole")
    write("totalflow", [made], "mole")


def main(path):
    with Fmu(path) as fmu:
        feed = dict((one, fmu.get("feed.flow." + one)) for one in fmu.species)
        temperature, pressure, product = fmu.solve(fmu.get("feed.T"), fmu.get("feed.P"), feed)
        print("product: %.2f K, %.0f Pa, RON %.2f" % (temperature, pressure, fmu.get("product.RON")))
        for one in fmu.species:
            print("%-6s %10.4f -> %10.4f mol/s" % (one, feed[one], product[one]))


if "ims1" in globals():
    # DWSIM gives a script its streams and its flowsheet under these names.
    run_unit(ims1, oms1, Flowsheet.WriteMessage)
elif __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else FMU)
