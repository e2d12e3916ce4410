/*
 * The system calls behind both editions. fls.system.SystemCalls documents each one and defines the
 * FLS_* constants. A call that fails returns -errno.
 */
#pragma once

#include <stdint.h>

#include "constants.h"

int64_t fls_fact(int32_t which, int64_t about);
int32_t fls_text(int32_t which, int32_t number, char *out, int32_t capacity);

int32_t fls_open(const char *path);
void fls_close(int32_t fd);
int32_t fls_change_directory(const char *path);
int32_t fls_read(int32_t fd, char *buffer, int32_t offset, int32_t length);
int32_t fls_write(int32_t fd, const char *buffer, int32_t offset, int32_t length);
int32_t fls_pipe(int32_t *ends);
int32_t fls_readlink(const char *path, char *target, int32_t capacity);

int64_t fls_start_opening(int32_t parent, const char *path, int32_t flags, int32_t capacity,
                          int64_t local_device, int32_t threads);
void fls_start_reading(int64_t handle, int32_t flags, int32_t capacity, int64_t from, int64_t end,
                       int32_t threads);
void fls_start_closing(int64_t handle, int32_t threads);
int64_t fls_directory_fact(int64_t handle, int32_t which);
const char *fls_entries(int64_t handle);
void fls_release_directory(int64_t handle);

int32_t fls_inspect(int32_t question, const int32_t *directories, const char *names,
                    const int32_t *starts, int64_t *answers, int32_t from, int32_t to,
                    int32_t threads, int32_t names_per_turn, int32_t microseconds);
void fls_end_threads(void);

int32_t fls_glob_matches(const char *pattern, const char *names, int32_t start);
int32_t fls_collate(const char *left, int32_t left_start, const char *right, int32_t right_start);

int32_t fls_exec(const char *path, char *words, int32_t count);
int32_t fls_spawn(const char *path, char *words, int32_t count, const int32_t *streams);
int32_t fls_await(int32_t pid);
int32_t fls_has_ended(int32_t pid);
void fls_kill(int32_t pid);
void fls_raise(int32_t signal_number);
int32_t fls_poll(const int32_t *descriptors, int32_t count, int32_t milliseconds);
int32_t fls_may_run(const char *path);
