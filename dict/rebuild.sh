#!/usr/bin/env bash
# Trains the shipped model. Arguments go to `ictclas train`.
set -euo pipefail
data=$(cd "${ICTCLAS_DATA:?set it to the folder of corpora that dict/README.md describes}" && pwd)
cd "$(dirname "$0")/.."

dotnet run --project src/Ictclas.Cli -c Release -- train "$data/pd1998/train.txt" -o dict/ictclas.model \
  --words dict/modern-words.tsv \
  --evidence "$data/lexicon/jieba-dict.txt" \
  --variants "$data/lexicon/opencc-TWVariantsRev.txt" \
  --variants "$data/lexicon/opencc-HKVariantsRev.txt" \
  --variants "$data/lexicon/opencc-TSCharacters.txt" \
  --persons "$data/names/chinese-modern.txt" \
  --persons "$data/names/chinese-historical.txt" \
  --transliterations "$data/names/transliterated.txt" \
  --japanese "$data/names/japanese.txt" \
  --places "$data/names/cities.csv" \
  --places "$data/names/counties.csv" \
  --places "$data/names/townships.csv" \
  --organizations "$data/names/organizations.txt" \
  "$@"
