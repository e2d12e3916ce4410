/*
 * The Java heap of the compiled edition, and its collector, which marks and sweeps. It stands in
 * for TeaVM's, which can corrupt the heap. docs/architecture.md says why this one cannot.
 *
 * From start to top, the heap is a row of blocks, and each is an object or a gap. Objects never
 * move. New ones are cut from one stretch of free memory at a time, from cursor up to limit.
 *
 * With -DFLS_CHECK_HEAP it collects very often, and overwrites what it frees.
 */
#include "heap.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <teavm/classes/java/lang/Object.h>
#include <teavm/classes/org/teavm/runtime/Allocator.h>
#include <teavm/classes/org/teavm/runtime/GC.h>

#include "die.h"

#ifndef FLS_CHECK_HEAP
#define FLS_CHECK_HEAP 0
#endif

enum {
  WORD = 8,
  LARGEST_HEAP = 2000 << 20, /* So that a size or an offset fits an int32_t. */
  COMMIT_STEP = 8 << 20,     /* Few calls of mprotect, and untouched pages cost nothing. */
  LEAST_BYTES_BETWEEN_COLLECTIONS = 4 << 20, /* So a small listing never collects. */
  MARKED = INT32_MIN, /* A bit of an object's header that is no part of its class. */
  POISON = 0xDB,
};

/* A gap of one word has no room for next. It is on no list, and waits to be joined to others. */
struct gap {
  int32_t header; /* 0, which no object has. */
  int32_t size;
  struct gap *next;
};

static char *start, *top, *committed, *end;
static char *cursor, *limit;
static char *untouched;      /* From here on, memory is still zero as the kernel gave it. */
static struct gap *gaps[31]; /* By the highest bit of their size. */
static void **stack_end;
static size_t bytes_until_collection;

/* These exist only during a collection. */
static uint64_t *block_starts;   /* A bit for each word of the heap. */
static int32_t *pending_offsets; /* The marked objects whose references are yet to be followed. */
static size_t pending_count;

static void require(bool invariant) {
  if (!invariant) {
    fls_die("internal error: the heap is damaged");
  }
}

static _Noreturn void out_of_memory(void) { fls_die("out of memory"); }

static void *or_out_of_memory(void *allocated) {
  if (allocated == NULL) {
    out_of_memory();
  }
  return allocated;
}

/* Sizes */

static size_t round_up(size_t size, size_t power_of_two) {
  return (size + power_of_two - 1) & -power_of_two;
}

static TeaVM_Class *class_of(const TeaVM_Object *object) {
  return TEAVM_UNPACK_CLASS(object->header & ~MARKED);
}

static bool holds_references(TeaVM_Class *array_type) {
  return teavm_primitiveKind(array_type->itemType) == TEAVM_PRIMITIVE_NONE;
}

static uint64_t array_size(TeaVM_Class *type, uint32_t length) {
  size_t item = holds_references(type) ? sizeof(void *) : (size_t)type->itemType->size;
  return round_up(sizeof(TeaVM_Array), item) + (uint64_t)length * item;
}

static size_t block_size(const char *block) {
  const TeaVM_Object *object = (const TeaVM_Object *)block;
  if (object->header == 0) {
    return (size_t)((const struct gap *)block)->size;
  }
  TeaVM_Class *type = class_of(object);
  return round_up(type->itemType == NULL ? (size_t)type->size
                                         : array_size(type, (uint32_t)TEAVM_ARRAY_LENGTH(object)),
                  WORD);
}

/* Free memory */

static int highest_bit(size_t size) { return 63 - __builtin_clzll(size); }

static void release(char *from, char *to) {
  if (to == top) {
    top = from;
  } else if (from < to) {
    struct gap *gap = (struct gap *)from;
    gap->header = 0;
    gap->size = (int32_t)(to - from);
    if ((size_t)gap->size >= sizeof *gap) {
      struct gap **list = &gaps[highest_bit((size_t)gap->size)];
      gap->next = *list;
      *list = gap;
    }
  }
}

/* Makes the rest of the current stretch a gap, so that the heap is a row of blocks again. */
static void close_stretch(void) {
  untouched = cursor > untouched ? cursor : untouched;
  release(cursor, limit);
  cursor = limit = start;
}

static bool take_gap(size_t size) {
  for (int bit = highest_bit(size); bit < (int)(sizeof gaps / sizeof *gaps); bit++) {
    struct gap *gap = gaps[bit];
    if (gap != NULL && (size_t)gap->size >= size) {
      gaps[bit] = gap->next;
      cursor = (char *)gap;
      limit = cursor + gap->size;
      return true;
    }
  }
  return false;
}

static bool take_from_top(size_t size) {
  if (size > (size_t)(end - top)) {
    return false;
  }
  if (top + size > committed) {
    size_t more = round_up((size_t)(top + size - committed), COMMIT_STEP);
    more = more < (size_t)(end - committed) ? more : (size_t)(end - committed);
    if (mprotect(committed, more, PROT_READ | PROT_WRITE) != 0) {
      return false;
    }
    committed += more;
  }
  cursor = top;
  limit = top = committed;
  return true;
}

/* Marking */

static bool is_in_heap(const void *address) {
  return (uintptr_t)address - (uintptr_t)start < (uintptr_t)(top - start);
}

/* Fills block_starts, and returns the number of blocks. */
static size_t index_blocks(void) {
  size_t count = 0;
  for (char *block = start; block < top; count++) {
    size_t word = (size_t)(block - start) / WORD, size = block_size(block);
    require(size >= WORD && size <= (size_t)(top - block));
    block_starts[word / 64] |= UINT64_C(1) << word % 64;
    block += size;
  }
  return count;
}

static TeaVM_Object *block_around(const char *address) {
  size_t word = (size_t)(address - start) / WORD, index = word / 64;
  uint64_t bits = block_starts[index] & (UINT64_MAX >> (63 - word % 64));
  while (bits == 0) {
    bits = block_starts[--index];
  }
  return (TeaVM_Object *)(start + (index * 64 + (size_t)highest_bit(bits)) * WORD);
}

static void mark(TeaVM_Object *object) {
  if ((object->header & MARKED) == 0) {
    object->header |= MARKED;
    pending_offsets[pending_count++] = (int32_t)((char *)object - start);
  }
}

/* The only objects outside the heap are string literals, and they refer to nothing in it. */
static void mark_reference(TeaVM_Object *reference) {
  if (is_in_heap(reference)) {
    require(block_around((char *)reference) == reference && reference->header != 0);
    mark(reference);
  } else {
    require((char *)reference < start || (char *)reference >= end);
  }
}

/* Any word that points into an object keeps it, whether TeaVM knows of that word or not. */
static __attribute__((noinline, no_sanitize_address)) void mark_from_stack(void) {
  for (void **word = __builtin_frame_address(0); word < stack_end; word++) {
    if (is_in_heap(*word) && block_around(*word)->header != 0) {
      mark(block_around(*word));
    }
  }
}

static void mark_from_statics(void) {
  /* The first entry is the number of the others. */
  for (intptr_t i = 1; i <= (intptr_t)teavm_gc_staticRoots[0]; i++) {
    mark_reference(*teavm_gc_staticRoots[i]);
  }
  for (TeaVM_Class *type = teavm_firstClass; type != NULL; type = type->next) {
    mark_reference(type->classObject);
  }
}

static void mark_from_object(TeaVM_Object *object) {
  TeaVM_Class *type = class_of(object);
  if (type->itemType == NULL) {
    for (; type != NULL; type = type->superclass) {
      /* The number of the class's own references, and then their offsets. */
      const int16_t *layout = type->layout;
      for (int i = 1; layout != NULL && i <= layout[0]; i++) {
        mark_reference(*(TeaVM_Object **)((char *)object + layout[i]));
      }
    }
  } else if (holds_references(type)) {
    for (int32_t i = 0; i < TEAVM_ARRAY_LENGTH(object); i++) {
      mark_reference(TEAVM_ARRAY_AT(object, TeaVM_Object *, i));
    }
  }
}

/* Collecting */

/* Frees all that is not marked, and returns the bytes that are left. */
static size_t sweep(void) {
  memset(gaps, 0, sizeof gaps);
  size_t live = 0, size;
  char *free_from = start;
  for (char *block = start; block < top; block += size) {
    TeaVM_Object *object = (TeaVM_Object *)block;
    size = block_size(block);
    if (object->header & MARKED) {
      object->header &= ~MARKED;
      live += size;
      release(free_from, block);
      free_from = block + size;
    } else if (FLS_CHECK_HEAP && object->header != 0) {
      memset(block, POISON, size);
    }
  }
  release(free_from, top);
  return live;
}

/* This is also System.gc. */
__attribute__((noinline)) void teavm_gc_collectFull(void) {
  __builtin_unwind_init(); /* Puts the callers' registers on the stack. */
  close_stretch();
  block_starts = or_out_of_memory(calloc((size_t)(top - start) / WORD / 64 + 1, 8));
  size_t blocks = index_blocks();
  /* An object becomes pending only when it is marked, so at most once. */
  pending_offsets = or_out_of_memory(malloc((blocks + 1) * sizeof *pending_offsets));

  mark_from_stack();
  mark_from_statics();
  while (pending_count > 0) {
    mark_from_object((TeaVM_Object *)(start + pending_offsets[--pending_count]));
  }
  free(pending_offsets);
  free(block_starts);

  /* The pause between collections grows with their cost, so the total cost stays linear. */
  size_t live = sweep();
  bytes_until_collection = FLS_CHECK_HEAP ? live / 256 : LEAST_BYTES_BETWEEN_COLLECTIONS + live / 2;
}

/* Allocating */

static bool open_stretch(size_t size) {
  close_stretch();
  return take_gap(size) || take_from_top(size);
}

static __attribute__((noinline)) void make_room(size_t size) {
  if (size > bytes_until_collection || !open_stretch(size)) {
    teavm_gc_collectFull();
    bytes_until_collection += size;
    if (!open_stretch(size)) {
      out_of_memory();
    }
  }
}

static void *allocate(TeaVM_Class *type, uint64_t bytes) {
  if (bytes > LARGEST_HEAP) {
    out_of_memory();
  }
  size_t size = round_up((size_t)bytes, WORD);
  if (size > (size_t)(limit - cursor) || size > bytes_until_collection) {
    make_room(size);
  }
  TeaVM_Object *object = (TeaVM_Object *)cursor;
  if (cursor < untouched) {
    memset(cursor, 0, size);
  }
  cursor += size;
  bytes_until_collection -= size;
  object->header = TEAVM_PACK_CLASS(type);
  return object;
}

void *meth_otr_Allocator_allocate(void *type) {
  return allocate(type, (uint64_t)((TeaVM_Class *)type)->size);
}

/* A negative length comes from a size that overflowed, and counts as too large. */
void *meth_otr_Allocator_allocateArray(void *type, int32_t length) {
  TeaVM_Array *array = allocate(type, array_size(type, (uint32_t)length));
  array->size = length;
  return array;
}

void *meth_jl_Object_cloneLowLevel(void *original) {
  size_t size = block_size(original);
  TeaVM_Object *copy = allocate(class_of(original), size);
  memcpy(copy + 1, (TeaVM_Object *)original + 1, size - sizeof *copy);
  return copy;
}

/* Starting */

/* One call costs less than a fault for each page. An older kernel refuses it, and faults. */
void fls_prefault(void *from, void *to) {
#ifdef __linux__
  enum { POPULATE_WRITE = 23 }; /* Headers older than Linux 5.14 lack the name. */
  uintptr_t first_page = (uintptr_t)from & -(uintptr_t)getpagesize();
  madvise((void *)first_page, (uintptr_t)to - first_page, POPULATE_WRITE);
#else
  (void)from;
  (void)to;
#endif
}

/* The whole heap is reserved at once, so it has to fit under ulimit -v. */
static size_t heap_size(void) {
  struct rlimit address_space;
  if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur / 2 < LARGEST_HEAP) {
    return (size_t)(address_space.rlim_cur / 2) & ~(size_t)0xFFFF;
  }
  return LARGEST_HEAP;
}

void fls_start_heap(void *above_every_frame) {
  /* Every run fills the first, and a small listing fits the second, so the heap need not grow. */
  enum { ALWAYS_USED_BYTES = 32 << 10, SHORT_LIST_BYTES = 512 << 10 };
  size_t size = heap_size();
  start = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
  top = committed = untouched = start;
  end = start + size;
  if (start == MAP_FAILED || !take_from_top(SHORT_LIST_BYTES)) {
    out_of_memory();
  }
  stack_end = above_every_frame;
  bytes_until_collection = FLS_CHECK_HEAP ? 0 : LEAST_BYTES_BETWEEN_COLLECTIONS;
  fls_prefault(start, start + ALWAYS_USED_BYTES);
#ifdef MADV_HUGEPAGE
  /* Huge pages spare a long list most of its page faults. A short one never gets as far as them. */
  madvise(start + SHORT_LIST_BYTES, size - SHORT_LIST_BYTES, MADV_HUGEPAGE);
#endif
}
