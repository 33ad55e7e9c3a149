extends: lead-lag-base
values: {kinetics.pentanes.activity: 0.75}
