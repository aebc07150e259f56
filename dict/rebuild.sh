#!/usr/bin/env bash
# Trains the shipped model. Arguments go to `ictclas train`.
set -euo pipefail
export LC_COLLATE=C
data=$(cd "${ICTCLAS_DATA:?set it to the folder of corpora that dict/README.md describes}" && pwd)
cd "$(dirname "$0")/.."

# Without the model-labelled text, this trains a model of newsprint alone.
silver=()
for file in "$data"/silver/*.txt; do
  if [ -f "$file" ]; then silver+=(--silver "$file"); fi
done

dotnet run --project src/Ictclas.Cli -c Release -- train "$data/pd1998/train.txt" -o dict/ictclas.model \
  "${silver[@]}" \
  --words dict/modern-words.tsv \
  --evidence "$data/lexicon/jieba-dict.txt" \
  --variants "$data/lexicon/opencc-TWVariantsRev.txt" \
  --variants "$data/lexicon/opencc-HKVariantsRev.txt" \
  --variants "$data/lexicon/opencc-TSCharacters.txt" \
  --variants dict/variants.txt \
  --persons "$data/names/chinese-modern.txt" \
  --persons "$data/names/chinese-historical.txt" \
  --transliterations "$data/names/transliterated.txt" \
  --japanese "$data/names/japanese.txt" \
  --places "$data/names/cities.csv" \
  --places "$data/names/counties.csv" \
  --places "$data/names/townships.csv" \
  --organizations "$data/names/organizations.txt" \
  "$@"
