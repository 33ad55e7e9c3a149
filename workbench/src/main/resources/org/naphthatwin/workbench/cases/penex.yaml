format: 1
extends: penex-base
