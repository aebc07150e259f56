#!/usr/bin/env bash
# Runs the Windows command under Wine, and holds it to the answers that it gives on this system.
source "$(dirname "$0")/common.sh"
export WINEPREFIX=$work/wine WINEDEBUG=-all LANG=C.UTF-8
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT

WINEDLLOVERRIDES="mscoree=;mshtml=" wine wineboot --init > /dev/null 2>&1 &
publish_for win-x64 win
wait
wineserver --persistent || true
windows() { wine "$work/win/ictclas.exe" "$@"; }

same() {
  windows "$@" | cat > theirs
  here "$@" > ours
  cmp theirs ours
}

# refused COMMAND...: it must fail, say why, and leave the input as it was.
refused() {
  if "$@" 2> error; then echo "Not refused: $*" >&2; exit 1; fi
  grep -q 'input' error || { cat error >&2; exit 1; }
  expect "$sentence" cat corpus/a.txt
}

mkdir corpus
echo "$sentence" | tee corpus/a.txt > corpus/新闻.txt
printf '\0\1\0\2' > corpus/Thumbs.db
cp "$repository/tests/fixtures/corpus.txt" gold.txt
cp "$repository/docs/zh.md" guide.txt

for command in analyze keywords count sentences discover; do same "$command" guide.txt; done
same explain --text "$sentence"
same tags
same evaluate gold.txt
windows train gold.txt -o theirs.model
here train gold.txt -o ours.model
cmp theirs.model ours.model
same model info ours.model
echo '北京/ns 天气/n 不/d 错/a' > labels.txt
windows tune labels.txt -o tuned.model > /dev/null 2>&1
expect '北京 天气 不 错' here analyze --model tuned.model --text 北京天气不错 --format words

# Wildcards, Chinese names, folders, and replacing an output.
echo old > 结果.txt
windows analyze 'corpus\新*.txt' -o 结果.txt
expect "$tagged" cat 结果.txt
windows analyze corpus -o out
expect $'a.txt\n新闻.txt' ls out

refused windows analyze 'corpus\a.txt' -o 'CORPUS\A.TXT'
refused windows analyze corpus -o CORPUS
(cd corpus && ! windows analyze a.txt 新闻.txt -o '..\CORPUS' 2> /dev/null)
expect "$sentence" cat corpus/a.txt
ln corpus/a.txt link.txt
refused windows analyze 'corpus\a.txt' -o link.txt
refused wine cmd /c 'win\ictclas.exe analyze corpus\a.txt >> corpus\a.txt || exit 1'
append() { windows analyze 'corpus\a.txt' >> corpus/a.txt; }
refused append

# With endless input, only the closed pipe can end the job.
first_line() { { yes "$sentence" || true; } | timeout 60 wine win/ictclas.exe analyze | head -1; }
line=$(first_line)
expect "$tagged" echo "$line"
