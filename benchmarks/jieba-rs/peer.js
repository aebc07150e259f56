// jieba-rs as a peer.
//   node peer.js sentence TEXT   tags one sentence
//   node peer.js cut FILE        prints each line's words
//   node peer.js time FILE       prints the median seconds that tag and cut take over the file's lines
const { readFileSync } = require("node:fs");
const { Jieba } = require("@node-rs/jieba");
const { dict } = require("@node-rs/jieba/dict");

const jieba = Jieba.withDict(dict);
const [mode, argument] = process.argv.slice(2);
const readLines = () => readFileSync(argument, "utf8").trimEnd().split(/\r?\n/);

function medianSeconds(lines, analyze) {
  const seconds = Array.from({ length: 40 }, () => {
    const start = performance.now();
    lines.forEach(analyze);
    return (performance.now() - start) / 1000;
  });
  return seconds.slice(15).sort((a, b) => a - b)[12];
}

if (mode === "sentence") {
  console.log(jieba.tag(argument, true).map(({ word, tag }) => `${word}/${tag}`).join(" "));
} else if (mode === "cut") {
  console.log(readLines().map((line) => jieba.cut(line, true).join(" ")).join("\n"));
} else {
  const lines = readLines();
  console.log(medianSeconds(lines, (line) => jieba.tag(line, true)), medianSeconds(lines, (line) => jieba.cut(line, true)));
}
