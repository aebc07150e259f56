#!/usr/bin/env bash
# Runs one program on .NET 8, self-contained, and on .NET 10, and holds the two to the same output.
source "$(dirname "$0")/common.sh"

cut -f1,2 "$repository/dict/modern-words.tsv" > words.txt
cat "$repository"/README.md "$repository"/docs/*.md "$repository"/dict/*.tsv "$repository"/tests/fixtures/*/text.txt > text.txt
if [ -n "${ICTCLAS_DATA:-}" ]; then cat "$ICTCLAS_DATA"/domains/*.txt | tr -d ' ' >> text.txt; fi

program=$repository/tests/Ictclas.Runtimes
dotnet publish "$program" --verbosity quiet -f net8.0 --use-current-runtime --self-contained -o 8
dotnet publish "$program" --verbosity quiet -f net10.0 -o 10
8/Ictclas.Runtimes text.txt words.txt > 8.txt
10/Ictclas.Runtimes text.txt words.txt > 10.txt
expect 8 head -1 8.txt
expect 10 head -1 10.txt
cmp <(tail -n +2 8.txt) <(tail -n +2 10.txt)
grep -q '中国/ns 人民/n 银行/n' 8.txt
