"""Low-polygon models, in cells with +Y up and the front toward +X."""
