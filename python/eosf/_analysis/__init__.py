"""What the commands do, on xarray Datasets."""

from eosf._extras import require

require("files")
