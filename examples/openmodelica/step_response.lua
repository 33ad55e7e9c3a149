-- Raises the feed temperature by 5 K in OMSimulator 2, and writes penex.csv.
--   ntwin fmu penex --dynamic -o penex.fmu
--   OMSimulator step_response.lua

oms_newModel("plant")
oms_addSystem("plant.root", oms_system_wc)
oms_addSubModel("plant.root.reactor", "penex.fmu")
oms_setResultFile("plant", "penex.csv")
oms_setStopTime("plant", 3600)
oms_setFixedStepSize("plant.root", 10)

oms_instantiate("plant")
oms_initialize("plant")

oms_stepUntil("plant", 300)
local start = oms_getReal("plant.root.reactor.feed.T")
oms_setReal("plant.root.reactor.feed.T", start + 5)
oms_stepUntil("plant", 3600)
local outlet = oms_getReal("plant.root.reactor.product.T")
print("product.T: " .. outlet .. " K")

oms_terminate("plant")
oms_delete("plant")
