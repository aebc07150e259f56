"""Calls every function through ctypes, as NLPIR's Python clients do."""
import json
import os
import tempfile
import unittest
from ctypes import CDLL, POINTER, Structure, byref, c_bool, c_char, c_char_p, c_double, c_int, c_ulong
from pathlib import Path

STORY = "趙德茂把霧隱石放在桌上。\n霧隱石發出了微弱的光。\n沒有人見過霧隱石，趙德茂也沒有。\n他用霧隱石打開了門。\n"
TEXTS = """ParagraphProcess GetKeyWords GetFileKeyWords GetNewWords GetFileNewWords NWI_GetResult GetWordPOS
    FinerSegment WordFreqStat FileWordFreqStat Tokenizer4IR GetLastErrorMsg""".split()

class Result(Structure):
    _fields_ = [("start", c_int), ("length", c_int), ("sPOS", c_char * 40), ("iPOS", c_int), ("word_ID", c_int),
                ("word_type", c_int), ("weight", c_int)]

LIBRARY = CDLL(os.environ["NLPIR_LIBRARY"])
RETURNS = {**dict.fromkeys([*TEXTS, "GetEngWordOrign"], c_char_p),
           "ParagraphProcessA": POINTER(Result), "FingerPrint": c_ulong,
           **dict.fromkeys(["FileProcess", "GetUniProb"], c_double),
           **dict.fromkeys(["Exit", "NWI_Start", "NWI_AddFile", "NWI_AddMem", "NWI_Complete"], c_bool)}

class Utf8(unittest.TestCase):
    code, encoding = 1, "utf-8"

    def call(self, name, *arguments):
        function = getattr(LIBRARY, "NLPIR_" + name)
        function.restype = RETURNS.get(name, c_int)
        result = function(*(value.encode(self.encoding) if isinstance(value, str) else value for value in arguments))
        return result.decode(self.encoding) if isinstance(result, bytes) else result

    def write(self, name, text):
        Path(self.folder, name).write_bytes(text.encode(self.encoding))
        return f"{self.folder}/{name}"

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(self.call, "Exit")
        self.folder = folder.name
        self.assertEqual(self.call("Init", self.folder, self.code, ""), 1)

    def test_each_token_is_followed_by_a_space(self):
        self.assertEqual(self.call("ParagraphProcess", "我是 學生。", 1), "我/rr 是/vshi   學生/n 。/wj ")
        self.assertEqual(self.call("ParagraphProcess", "北京\n", 0), "北京 \n ")

    def test_four_tag_sets(self):
        for number, expected in enumerate(["美國/nsf 的/ude1 ", "美國/n 的/u ", "美國/ns 的/u ", "美國/n 的/u "]):
            self.assertEqual(self.call("SetPOSmap", number), 1)
            self.assertEqual(self.call("ParagraphProcess", "美國的", 1), expected)
        self.assertEqual(self.call("SetPOSmap", 4), 0)

    def test_results_are_slices_of_the_bytes(self):
        self.call("AddUserWord", "雲中劍 " + "t" * 60)
        text, count = "用 A4 紙寫雲中劍".encode(self.encoding), c_int()
        words = self.call("ParagraphProcessA", text, byref(count), True)[:count.value]
        self.assertEqual([text[w.start:w.start + w.length].decode(self.encoding) for w in words], ["用", "A4", "紙", "寫", "雲中劍"])
        self.assertEqual((words[-1].word_type, words[-1].word_ID, words[-1].sPOS), (1, -1, b"t" * 39))
        self.assertFalse(any(w.word_type for w in self.call("ParagraphProcessA", text, byref(count), False)[:count.value]))

    def test_a_file_is_cut_line_by_line(self):
        target = Path(self.folder, "out.txt")
        self.assertGreater(self.call("FileProcess", self.write("in.txt", "我愛北京\r\n\r\n"), str(target), 0), 0)
        self.assertEqual(target.read_bytes().decode(self.encoding), "我 愛 北京 \n\n")

    def test_entries_are_imported_saved_and_forgotten(self):
        def entries():
            return [word for word in ("雲中劍", "星海港", "藍晶草") if self.call("IsUserWord", word, False)]

        self.assertEqual(self.call("AddUserWord", "雲中劍"), 1)
        self.assertEqual(self.call("ImportUserDict", self.write("user.txt", "星海港 ns\n壞詞 -1\n"), 1), 1)
        self.assertIn("user.txt:2", self.call("GetLastErrorMsg"))
        self.assertEqual(self.call("SaveTheUsrDic"), 1)
        self.call("AddUserWord", "藍晶草 herb")
        self.assertEqual(self.call("ParagraphProcess", "雲中劍藍晶草", 1), "雲中劍/n 藍晶草/herb ")
        self.call("CleanCurrentUserWord")
        self.assertEqual(entries(), ["雲中劍", "星海港"])
        self.assertEqual([self.call("DelUsrWord", "星海港") == -1 for _ in range(2)], [False, True])
        self.call("CleanUserWord")
        self.assertEqual(entries(), [])
        self.assertTrue(self.call("Exit"))
        self.call("Init", self.folder, self.code, None)
        self.assertEqual(entries(), ["雲中劍", "星海港"])
        self.assertEqual(len(os.listdir(f"{self.folder}/Data")), 1)

    def test_keywords_and_new_words(self):
        path = self.write("story.txt", STORY)
        for kind in ("KeyWords", "NewWords"):
            self.assertEqual(sorted(self.call("Get" + kind, STORY, 2, False).split("#")), ["", "趙德茂", "霧隱石"])
            self.assertRegex(self.call("GetFile" + kind, path, 1, True), r"^\w{3}/\w+/1.00/[24]#$")
            self.assertEqual(self.call("Get" + kind, "。", 5, True), "")

    def test_an_import_outlasts_a_restart_until_nlpirs_files_are_emptied(self):
        def restarted():
            self.call("Exit")
            self.call("Init", self.folder, self.code, None)
            return [self.call("IsUserWord", word, False) for word in ("雲中劍", "星海港")]

        self.call("AddUserWord", "雲中劍")
        self.call("ImportUserDict", self.write("user.txt", "星海港 ns\n"))
        self.assertEqual(restarted(), [0, 1])
        os.utime(f"{self.folder}/Data/ictclas-user-words.txt", (0, 0))
        for ending in ("pdat", "pos", "wordlist"):
            self.write(f"Data/FieldDict.{ending}", "")
        self.assertEqual(restarted(), [0, 0])

    def test_all_keywords_but_the_barred(self):
        self.assertIn("霧隱石#", self.call("GetKeyWords", STORY, -1, False))
        self.assertEqual(self.call("ImportKeyBlackList", self.write("barred.txt", "霧隱石\n")), 1)
        self.assertNotIn("霧隱石", self.call("GetKeyWords", STORY, -1, False))
        self.assertIn("趙德茂#", self.call("GetKeyWords", STORY, -1, False))

    def test_english_base_forms(self):
        forms = "Drove studies boxes cats stopped making played class sing".split()
        self.assertEqual([self.call("GetEngWordOrign", form) for form in forms],
                         "drive study box cat stop make play class sing".split())

    def test_an_encoding_can_be_detected(self):
        named = self.call("ParagraphProcess", STORY, 1)
        self.assertIn("趙德茂/nr", named)
        self.call("Exit")
        self.assertEqual(self.call("Init", self.folder, -1, ""), 1)
        self.assertEqual(self.call("ParagraphProcess", STORY, 1), named)

    def test_new_words_over_many_texts(self):
        first, rest = STORY.split("\n", 1)
        self.assertFalse(self.call("NWI_AddMem", first))
        self.assertTrue(self.call("NWI_Start") and self.call("NWI_AddMem", first))
        self.assertTrue(self.call("NWI_AddFile", self.write("rest.txt", rest)) and self.call("NWI_Complete"))
        self.assertIn("霧隱石#", self.call("NWI_GetResult", False))
        self.assertEqual(self.call("NWI_Result2UserDict"), 2)
        self.assertEqual(self.call("IsUserWord", "霧隱石", False), 1)

    def test_near_duplicates_share_a_fingerprint(self):
        prints = [self.call("FingerPrint", text) for text in (STORY, STORY.replace("也沒有", "也是"), "經濟發展很快。")]
        self.assertEqual(prints[0], prints[1])
        self.assertNotEqual(prints[0], prints[2])

    def test_look_ups(self):
        self.assertEqual([self.call("IsWord", word) for word in ("銀行", "行銀")], [1, 0])
        self.assertGreater(self.call("GetUniProb", "的"), self.call("GetUniProb", "銀行"))
        self.assertRegex(self.call("GetWordPOS", "的"), r"^/ude1/\d{5,}#")
        self.assertRegex(self.call("GetWordPOS", "工作"), r"^/vn/\d+#/vi/\d+#")

    def test_finer_cuts(self):
        self.assertEqual(self.call("FinerSegment", "中華人民共和國"), "中華 人民 共和國 ")
        self.assertEqual(self.call("FinerSegment", "國務院"), "國務院 ")
        terms = json.loads(self.call("Tokenizer4IR", "\"北京大學", True))
        self.assertEqual([(t["begin"], t["end"], t["pos"], t["text"]) for t in terms[1:]],
                         [(1, 5, "nt", "北京大學"), (1, 3, "", "北京"), (3, 5, "", "大學")])

    def test_frequencies(self):
        self.assertEqual(self.call("WordFreqStat", "我的書，書", False), "書/n/2#我/rr/1#的/ude1/1#")
        self.assertEqual(self.call("FileWordFreqStat", self.write("in.txt", "我的書，他的書"), True), "書/n/2#")

    def test_failures_leave_a_message(self):
        one_string = [*TEXTS[:5], *TEXTS[6:-1], "AddUserWord", "ImportUserDict", "FingerPrint", "IsWord", "IsUserWord",
                      "GetUniProb", "GetParagraphProcessAWordCount", "NWI_AddMem", "NWI_AddFile", "FileProcess"]
        for name in one_string:
            self.call("SetPOSmap", 9)
            self.assertFalse(self.call(name, None, 0, 0), name)
            self.assertIn("null pointer", self.call("GetLastErrorMsg"), name)
        self.assertEqual(self.call("ParagraphProcess", b"a\xff", 1), "")
        self.assertIn("not valid", self.call("GetLastErrorMsg"))
        self.assertEqual(self.call("GetFileKeyWords", "missing.txt", 5, False), "")
        self.assertIn("missing.txt: no such file", self.call("GetLastErrorMsg"))
        self.assertFalse(self.call("ParagraphProcessA", "好", None, True))
        self.call("Exit")
        self.assertEqual(self.call("DelUsrWord", "好"), -1)
        self.assertEqual(self.call("Init", "", 7, ""), 0)

class Gbk(Utf8):
    code, encoding = 0, "gbk"

    def test_a_name_that_is_valid_utf8_too(self):
        self.write("系统.txt", "北京")
        self.assertGreater(self.call("FileProcess", f"{self.folder}/系统.txt", f"{self.folder}/目录.txt", 0), 0)
        self.assertEqual(sorted(os.listdir(self.folder)), sorted(["系统.txt", "目录.txt"]))

    def test_the_euro_of_windows_keeps_its_byte(self):
        count = c_int()
        self.assertEqual(self.call("ParagraphProcessA", b"\x80 a", byref(count), True)[1].start, 2)

class Big5(Utf8):
    code, encoding = 2, "big5"

class TraditionalGbk(Gbk):
    code = 3

class TraditionalUtf8(Utf8):
    code = 4

if __name__ == "__main__":
    unittest.main()
