#!/usr/bin/env bash
# Runs the Dask driver on two workers, kills one in the middle of a shard, and compares with a single process.
source "$(dirname "$0")/common.sh"

dotnet publish "$repository/src/Ictclas.Cli" --verbosity quiet -o cli
mkdir -p shards/deep
for shard in 1 2 3 4 5 6 deep/7; do
  seq -f "第%g名$sentence，见$shard。" 20000 > "shards/$shard.txt"
done
gzip shards/6.txt
cli/Ictclas.Cli analyze shards -o single --format jsonl

# The first time that shard 4 has written part of its output, its worker and its command die.
cat > fragile <<SCRIPT
#!/usr/bin/env bash
"$work/cli/Ictclas.Cli" "\$@" &
if [[ "\$*" == */4.txt* ]] && mkdir "$work/killed" 2> /dev/null; then
  until [ -n "\$(find "\$(dirname "\${@: -1}")" -type f -size +1k)" ]; do sleep 0.01; done
  kill -KILL \$PPID \$!
fi
wait \$!
SCRIPT
chmod +x fragile
drive() { timeout 300 /usr/bin/python3 "$repository/docs/dask_driver.py" shards cluster --workers 2 --ictclas "$work/fragile" -- --format jsonl 2>&1; }

drive | tee first.log
grep -q 'Restarting worker' first.log
diff -r single cluster

rm cluster/2.txt
echo finished > cluster/3.txt
drive | tee second.log
grep -q '1 of 7 shards to do' second.log
cmp single/2.txt cluster/2.txt
expect finished cat cluster/3.txt

printf '今天天气很好\n今天天气很好\n\xff' > shards/bad.txt
if drive > third.log || [ -e cluster/bad.txt ]; then
  echo 'A bad shard must fail the run and get no output.' >&2
  exit 1
fi
grep 'bad.txt:3: ' third.log
rm shards/bad.txt
PYTHONPATH="$repository/docs" timeout 300 /usr/bin/python3 -B "$repository/tests/delivery/dask_cancel.py"
