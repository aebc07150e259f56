#!/usr/bin/env bash
# Trains the shipped model. Arguments go to `ictclas train`.
set -euo pipefail
export LC_COLLATE=C
data=$(cd "${ICTCLAS_DATA:?set it to the folder of corpora that dict/README.md describes}" && pwd)
cd "$(dirname "$0")/.."

# Without these folders, this trains a model of newsprint and the lists alone.
optional=()
add() {
  for file in "${@:2}"; do
    if [ -f "$file" ]; then optional+=("$1" "$file"); fi
  done
}
add --silver "$data"/silver/*.txt
add --labels "$data"/corrected/train/*.txt "$data"/spans/train/*.jsonl
add --gazetteer "$data"/gazetteers/*.tsv
add --plain-words "$data/lexicon/cedict-words.txt"

dotnet run --project src/Ictclas.Cli -c Release -- train "$data/pd1998/train.txt" -o dict/ictclas.model \
  "${optional[@]}" \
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
