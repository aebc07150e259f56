// jieba-rs as a peer.
//   node peer.js sentence TEXT   tags one sentence
//   node peer.js time FILE       prints the seconds that a warm pass of tag, and of cut, takes over the file's lines
const { readFileSync } = require("node:fs");
const { Jieba } = require("@node-rs/jieba");
const { dict } = require("@node-rs/jieba/dict");

const jieba = Jieba.withDict(dict);
const [mode, argument] = process.argv.slice(2);
const readLines = () => readFileSync(argument, "utf8").trimEnd().split(/\r?\n/);

const WARMING_LINES = 10000;

function seconds(lines, analyze) {
  lines.slice(0, WARMING_LINES).forEach(analyze);
  const start = performance.now();
  lines.forEach(analyze);
  return (performance.now() - start) / 1000;
}

if (mode === "sentence") {
  console.log(jieba.tag(argument, true).map(({ word, tag }) => `${word}/${tag}`).join(" "));
} else {
  const lines = readLines();
  console.log(seconds(lines, (line) => jieba.tag(line, true)), seconds(lines, (line) => jieba.cut(line, true)));
}
