# What the Python tests need. ../run-tests also gives this list to pip, with the names after "pip:".
channels: [conda-forge]
dependencies:
  - python=3.12 # pip:
  - pip
  - hatchling
  - lightgbm
  - matplotlib-base # pip: matplotlib
  - mypy
  - numpy
  - onnx
  - onnxscript
  - pandas
  - protobuf<7 # skl2onnx writes booleans that later ones refuse.
  - pulp
  - py-xgboost-cpu # pip: xgboost
  - pyomo
  - pytest
  - pytorch-cpu # pip: torch
  - ruff
  - scikit-learn
  - skl2onnx
