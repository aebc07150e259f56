/*
 * Ictclas.NET behind the C interface of NLPIR. MIT licence.
 *
 * This is an independent implementation, with no tie to NLPIR's makers. Its words, tags and weights will differ
 * from NLPIR's.
 *
 * Strings end in a zero, and are in the encoding that NLPIR_Init was given. A returned string or array belongs to the
 * library, and holds until the same thread's next call. Any thread may call any function at any time.
 *
 * A call that fails returns 0, false, an empty string or a null array, or -1 for NLPIR_DelUsrWord, and leaves its
 * cause for NLPIR_GetLastErrorMsg.
 */
#ifndef ICTCLAS_NLPIR_H
#define ICTCLAS_NLPIR_H

#include <stdbool.h>

#ifdef __cplusplus
#define NLPIR_OR(value) = value
extern "C" {
#else
#define NLPIR_OR(value)
#endif

/* With UNKNOWN_CODE, each text's encoding is detected, and its answer is in the same one. */
enum { UNKNOWN_CODE = -1, GBK_CODE, UTF8_CODE, BIG5_CODE, GBK_FANTI_CODE, UTF8_FANTI_CODE };
enum { ICT_POS_MAP_SECOND, ICT_POS_MAP_FIRST, PKU_POS_MAP_SECOND, PKU_POS_MAP_FIRST };

/* A word. White space has none. */
typedef struct result_t {
    int start;     /* in bytes of the input */
    int length;
    char sPOS[40];
    int iPOS;      /* a number of our own for each standard tag; 0 for any other */
    int word_ID;   /* -1 if the model's dictionary lacks the word */
    int word_type; /* 1 for a user's entry */
    int weight;    /* the word's count in the training text */
} result_t;

/* The folder only holds saved entries, under Data. It may be null or empty for the working folder. The licence is
   ignored. The tag set starts as ICT's second level. */
int NLPIR_Init(const char *folder NLPIR_OR(0), int encoding NLPIR_OR(GBK_CODE), const char *licence NLPIR_OR(0));
/* Entries that were not saved are lost. */
bool NLPIR_Exit(void);
int NLPIR_SetPOSmap(int map);
/* The cause of this thread's last failure; never null. */
const char *NLPIR_GetLastErrorMsg(void);

/* "word/tag " or "word " for each token. Each character of white space is a token with no tag. */
const char *NLPIR_ParagraphProcess(const char *text, int tagged NLPIR_OR(1));
const result_t *NLPIR_ParagraphProcessA(const char *text, int *count, bool use_user_words NLPIR_OR(true));
/* Counts a text's words; NLPIR_ParagraphProcessAW then copies at most `count` of them, on the same thread. */
int NLPIR_GetParagraphProcessAWordCount(const char *text);
void NLPIR_ParagraphProcessAW(int count, result_t *results);
/* A line for each line. The target appears whole or not at all. Returns the seconds that it took. */
double NLPIR_FileProcess(const char *source, const char *target, int tagged NLPIR_OR(1));
/* "word " for each word, with those of four characters or more cut smaller. */
const char *NLPIR_FinerSegment(const char *text);
/* A JSON array of {"begin","end","pos","text"}, in code points. With `finer`, parts follow, with an empty "pos". */
const char *NLPIR_Tokenizer4IR(const char *text, bool finer NLPIR_OR(false));

/* Adds a file's entries and saves them, and returns how many. A bad line is skipped, and named by
   NLPIR_GetLastErrorMsg. `overwrite` is ignored, since older clients leave garbage in it: to start afresh, call
   NLPIR_CleanUserWord and NLPIR_SaveTheUsrDic first. */
unsigned NLPIR_ImportUserDict(const char *file, bool overwrite NLPIR_OR(false));
/* "word" or "word tag". The tag is n if none is given. */
int NLPIR_AddUserWord(const char *entry);
int NLPIR_DelUsrWord(const char *word);
/* Writes the entries, atomically, for the next NLPIR_Init on the same folder. */
int NLPIR_SaveTheUsrDic(void);
/* Forgets every entry. */
int NLPIR_CleanUserWord(void);
/* Goes back to the saved entries. */
int NLPIR_CleanCurrentUserWord(void);

/* Whether the model's dictionary has the word. */
int NLPIR_IsWord(const char *word);
int NLPIR_IsUserWord(const char *word, bool ignored NLPIR_OR(false));
/* Its share of the training text; 0 if it is not known. */
double NLPIR_GetUniProb(const char *word);
/* "/tag/count#" for each of its tags. */
const char *NLPIR_GetWordPOS(const char *word);
/* The base form of an English noun or verb, in lower case. It goes by spelling rules, so some are wrong. */
const char *NLPIR_GetEngWordOrign(const char *word);

/* "word#", or with weights "word/tag/weight/count#", the best first. Weights fall from 1. No list has a word that
   holds / or #. A limit of -1 means all. */
const char *NLPIR_GetKeyWords(const char *text, int limit NLPIR_OR(50), bool weights NLPIR_OR(false));
const char *NLPIR_GetFileKeyWords(const char *file, int limit NLPIR_OR(50), bool weights NLPIR_OR(false));
/* A file of words that no keyword may hold, until the next such call or NLPIR_Exit. Returns how many. `tags` is ignored. */
unsigned NLPIR_ImportKeyBlackList(const char *file, const char *tags NLPIR_OR(0));
/* As the keywords, for the words that recur and that the dictionaries lack. */
const char *NLPIR_GetNewWords(const char *text, int limit NLPIR_OR(50), bool weights NLPIR_OR(false));
const char *NLPIR_GetFileNewWords(const char *file, int limit NLPIR_OR(50), bool weights NLPIR_OR(false));

/* New words over many texts, which are held in memory from Start to Complete. */
bool NLPIR_NWI_Start(void);
bool NLPIR_NWI_AddFile(const char *file);
bool NLPIR_NWI_AddMem(const char *text);
bool NLPIR_NWI_Complete(void);
const char *NLPIR_NWI_GetResult(bool weights NLPIR_OR(false));
/* Makes them entries, and returns how many. */
unsigned NLPIR_NWI_Result2UserDict(void);

/* "word/tag/count#", the commonest first, without punctuation. Stop words are function words, pronouns, adverbs and
   numbers. */
const char *NLPIR_WordFreqStat(const char *text, bool drop_stop_words NLPIR_OR(true));
const char *NLPIR_FileWordFreqStat(const char *file, bool drop_stop_words NLPIR_OR(true));
/* A SimHash of the best keywords: equal for texts that share them. */
unsigned long NLPIR_FingerPrint(const char *text);

#ifdef __cplusplus
}
#endif
#undef NLPIR_OR
#endif
