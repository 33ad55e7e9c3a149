extends: lead-lag
name: reformer
