/* What binding_atlas.f90 cannot do in Fortran: call the loop of one of gsw's ufuncs, and keep
   the sampled cells and the credit so that threads may share them without a lock. */
#include <Python.h>
#include <numpy/ndarraytypes.h>
#include <numpy/ufuncobject.h>
#include <stdbool.h>

enum { TERMS = 8, REFUSED = 1, FIRST = 2 };

/* atlas_t in binding_atlas.f90. It lasts as long as the process. */
typedef struct {
    const PyUFuncObject *ufunc;
    int32_t *slots;
    double *terms;
    int32_t cells, kept, credit;
} Atlas;

/* The ufunc has one loop, of three doubles to one. Pages that are never used cost nothing. */
Atlas *eosf_new_atlas(const PyUFuncObject *ufunc, int32_t cells)
{
    Atlas *atlas = malloc(sizeof *atlas);
    double *terms = malloc((FIRST + cells) * TERMS * sizeof *terms);
    if (!atlas || !terms) {
        free(atlas), free(terms);
        return NULL;
    }
    for (int k = 0; k < FIRST * TERMS; k++)
        terms[k] = NAN;
    *atlas = (Atlas){ufunc, NULL, terms, cells, 0, 0};
    return atlas;
}

/* Clearing the slots takes as long as thousands of points, so it waits until they are wanted. */
void eosf_make_slots(Atlas *atlas)
{
    int32_t *none = NULL, *slots = calloc(atlas->cells, sizeof *slots);
    if (!__atomic_compare_exchange_n(
            &atlas->slots, &none, slots, 0, __ATOMIC_RELEASE, __ATOMIC_RELAXED))
        free(slots);
}

/* Fails, and updates `seen`, if another thread has changed the credit since it was seen. */
static bool set_credit(Atlas *atlas, int32_t *seen, int32_t credit)
{
    return __atomic_compare_exchange_n(
        &atlas->credit, seen, credit, 0, __ATOMIC_RELAXED, __ATOMIC_RELAXED);
}

void eosf_earn(Atlas *atlas, int32_t amount, int32_t most)
{
    int32_t seen = __atomic_load_n(&atlas->credit, __ATOMIC_RELAXED);
    while (seen < most)
        if (set_credit(atlas, &seen, seen + amount < most ? seen + amount : most))
            return;
}

/* False if there is too little. No two threads can spend the same credit. */
bool eosf_spend(Atlas *atlas, int32_t amount)
{
    int32_t seen = __atomic_load_n(&atlas->credit, __ATOMIC_RELAXED);
    while (seen >= amount)
        if (set_credit(atlas, &seen, seen - amount))
            return true;
    return false;
}

void eosf_ask_atlas(const Atlas *atlas, int32_t n, double *p, double *lon, double *lat, double *x)
{
    char *arrays[] = {(char *)p, (char *)lon, (char *)lat, (char *)x};
    npy_intp count = n, steps[] = {sizeof *p, sizeof *p, sizeof *p, sizeof *p};
    void *const *data = atlas->ufunc->data;
    atlas->ufunc->functions[0](arrays, &count, steps, data ? data[0] : NULL);
}

/* Without terms, the cell is left to gsw. Of two threads, the first to claim a cell keeps it. A
   reader finds the terms through the slot, which is written last. */
void eosf_keep_cell(Atlas *atlas, int32_t cell, const double *terms)
{
    int32_t unsampled = 0, *slot = atlas->slots + cell;
    if (!__atomic_compare_exchange_n(slot, &unsampled, REFUSED, 0, __ATOMIC_RELAXED, __ATOMIC_RELAXED)
        || !terms)
        return;
    int32_t place = FIRST + __atomic_fetch_add(&atlas->kept, 1, __ATOMIC_RELAXED);
    memcpy(atlas->terms + place * TERMS, terms, TERMS * sizeof *terms);
    __atomic_store_n(slot, place, __ATOMIC_RELEASE);
}
