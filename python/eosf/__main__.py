import sys

from eosf._cli import main

if __name__ == "__main__":
    sys.exit(main())
