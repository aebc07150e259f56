/* Uses the library as a C program would: its layouts, its threads and its memory. */
#include <assert.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

#include "ictclas_nlpir.h"

enum { THREADS = 3, ROUNDS = 20000, WARM_CALLS = 100000, CALLS = 1000000, MOST_GROWTH_KB = 16 * 1024 };

static long peak_kb(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

static void *analyze(void *city) {
    char expected[64];
    snprintf(expected, sizeof expected, "%s/ns ", (const char *)city);
    for (int round = 0; round < ROUNDS; round++) {
        assert(strcmp(NLPIR_ParagraphProcess(city, 1), expected) == 0);
    }
    return NULL;
}

static void add_and_remove(int number) {
    char word[32];
    snprintf(word, sizeof word, "新词%d号", number);
    assert(NLPIR_AddUserWord(word) == 1);
    assert(NLPIR_DelUsrWord(word) != -1);
}

static void words_have_byte_offsets(void) {
    int count = 0;
    const result_t *words = NLPIR_ParagraphProcessA("我爱 北京", &count, true);
    assert(sizeof(result_t) == 64 && count == 3);
    assert(words[2].start == 7 && words[2].length == 6 && strcmp(words[2].sPOS, "ns") == 0 && words[2].word_ID > 0);

    result_t copy[3] = {0};
    assert(NLPIR_GetParagraphProcessAWordCount("我爱 北京") == 3);
    NLPIR_ParagraphProcessAW(2, copy);
    assert(copy[1].start == 3 && copy[2].length == 0);
}

static void threads_analyze_while_one_adds_words(void) {
    char *cities[THREADS] = {"北京", "上海", "广州"};
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        pthread_create(&threads[i], NULL, analyze, cities[i]);
    }
    for (int round = 0; round < ROUNDS; round++) {
        add_and_remove(round);
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
    }
}

static void memory_stays_flat(void) {
    long warm = 0;
    for (int call = 0, count; call < CALLS; call++) {
        warm = call == WARM_CALLS ? peak_kb() : warm;
        assert(call % 2 ? *NLPIR_ParagraphProcess("他在北京上班", 1) : NLPIR_ParagraphProcessA("你好", &count, true) != NULL);
        if (call % 20 == 0) {
            add_and_remove(call);
        }
    }
    printf("Peak memory: %ld KB when warm, %ld KB after a million calls\n", warm, peak_kb());
    assert(peak_kb() - warm < MOST_GROWTH_KB);
}

int main(void) {
    assert(*NLPIR_ParagraphProcess("早", 1) == 0 && strstr(NLPIR_GetLastErrorMsg(), "NLPIR_Init"));
    assert(NLPIR_Init(NULL, UTF8_CODE, NULL) == 1);
    words_have_byte_offsets();
    threads_analyze_while_one_adds_words();
    memory_stays_flat();
    assert(NLPIR_Exit());
    return 0;
}
