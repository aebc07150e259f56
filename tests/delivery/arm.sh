#!/usr/bin/env bash
# Runs the Arm build under qemu, and holds it to the bytes that x64 writes.
source "$(dirname "$0")/common.sh"

publish_for linux-arm64 arm
cat "$repository"/docs/zh.md "$repository"/tests/fixtures/*/{text,today}.txt > text.txt 2> /dev/null || true
cut -f1 "$repository/dict/modern-words.tsv" | paste -d '\0' - - - - - - - - - - - - - - - - >> text.txt
for options in '--format jsonl' '--fast'; do
  qemu-aarch64 -L /usr/aarch64-linux-gnu arm/ictclas analyze text.txt $options > theirs
  here analyze text.txt $options > ours
  cmp theirs ours
done
