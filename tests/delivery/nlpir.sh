#!/usr/bin/env bash
# Publishes NLPIR's interface, and drives it from C and from Python.
source "$(dirname "$0")/common.sh"

dotnet publish "$repository/src/Ictclas.Nlpir" --verbosity quiet -o native
gcc -Wall -Wextra -Werror -pthread -Inative "$repository/tests/delivery/nlpir_client.c" -Lnative -lNLPIR64 -o client
LD_LIBRARY_PATH=native ./client
NLPIR_LIBRARY=$work/native/libNLPIR64.so python3 -B "$repository/tests/delivery/nlpir_client.py"
