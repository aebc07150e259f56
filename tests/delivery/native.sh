#!/usr/bin/env bash
# Publishes the native command, and holds it to the same answers as the portable one.
source "$(dirname "$0")/common.sh"

dotnet publish "$repository/src/Ictclas.Cli" --verbosity quiet -p:PublishAot=true -o native
mv native/ictclas .
rm -rf native
expect "$tagged" ./ictclas analyze --text "$sentence"
expect "$tagged" ./ictclas analyze <(echo "$sentence" | iconv -f utf-8 -t gbk)

printf '编号;评论\n1;"北京\n很好"\n' | iconv -f utf-8 -t gbk > table.csv
./ictclas analyze table.csv --column 评论 | grep '北京/ns' > /dev/null

dotnet publish "$repository/src/Ictclas.Cli" --verbosity quiet -o portable
cat "$repository"/README.md "$repository"/docs/*.md "$repository"/dict/modern-words.tsv > text.txt
cmp <(./ictclas analyze text.txt --format jsonl) <(portable/Ictclas.Cli analyze text.txt --format jsonl)
./ictclas train "$repository/tests/fixtures/corpus.txt" -o native.model
portable/Ictclas.Cli train "$repository/tests/fixtures/corpus.txt" -o portable.model
cmp native.model portable.model
