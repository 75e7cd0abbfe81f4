/* Broadcasts NumPy arrays, and hands runs of points to `points` in wrappers.f90.
   A plan is the tuple (address of that routine, address of a plan_t, number of results,
   whether they are booleans, whether the last inputs are an atlas's p, lon and lat). */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/arrayscalars.h>

enum { MOST = 14, BUFFER = 8192, SHORTEST_ROW = 128, WORTH_UNLOCKING = 512 };
/* Points that are too few to share between threads; see threads.py. */
enum { SMALL = (1 << 17) - 1 };

typedef struct { intptr_t address, step, width; } Operand;
/* sweep_t in binding_parallels.f90 */
typedef struct { const double *lon; intptr_t length; double *memory, z; int32_t first, kept; } Sweep;
/* pass_t in binding_points.f90 */
typedef struct { Sweep sweep; int32_t rest, unusual; _Bool has_land; } Pass;
typedef struct {
    void (*points)(int64_t *plan, int64_t *pass, int64_t *n, int64_t *operands);
    int64_t address;
    int results, type, has_atlas;
    Pass pass;
} Work;

static Work work_of(PyObject *plan)
{
    return (Work){
        PyCapsule_GetPointer(PyTuple_GET_ITEM(plan, 0), NULL),
        PyLong_AsLongLong(PyTuple_GET_ITEM(plan, 1)),
        PyLong_AsLong(PyTuple_GET_ITEM(plan, 2)),
        PyTuple_GET_ITEM(plan, 3) == Py_True ? NPY_BOOL : NPY_DOUBLE,
        PyTuple_GET_ITEM(plan, 4) == Py_True, {{0}}};
}

static void run(Work *work, int64_t n, Operand *operands)
{
    int64_t address = (intptr_t)operands, pass = (intptr_t)&work->pass;
    work->points(&work->address, &pass, &n, &address);
}

static npy_intp last_length(PyArrayObject *array)
{
    return PyArray_NDIM(array) ? PyArray_DIM(array, PyArray_NDIM(array) - 1) : 1;
}

/* There is a sweep if lon is the last axis, and p and lat do not vary along it. The iterator then
   gets a buffer of one row, so that it passes all three as they are. Returns -1 on an error. */
static int begin_sweep(Sweep *sweep, PyArrayObject **p_lon_lat)
{
    npy_intp length = last_length(p_lon_lat[1]);
    if (length < SHORTEST_ROW || length > SMALL || length != PyArray_SIZE(p_lon_lat[1])
        || last_length(p_lon_lat[0]) > 1 || last_length(p_lon_lat[2]) > 1)
        return 0;
    for (int k = 0; k < 3; k++) {
        if (PyArray_SIZE(p_lon_lat[k]) > SMALL || PyArray_ISCOMPLEX(p_lon_lat[k]))
            continue;
        PyObject *doubles = PyArray_FROM_OTF(
            (PyObject *)p_lon_lat[k], NPY_DOUBLE, NPY_ARRAY_IN_ARRAY | NPY_ARRAY_FORCECAST);
        if (!doubles)
            return -1;
        Py_SETREF(p_lon_lat[k], (PyArrayObject *)doubles);
    }
    if (PyArray_TYPE(p_lon_lat[1]) == NPY_DOUBLE
        && (sweep->memory = malloc(4 * length * sizeof *sweep->memory))) {
        sweep->lon = PyArray_DATA(p_lon_lat[1]);
        sweep->length = length;
    }
    return 0;
}

/* Runs points start to stop of the arrays, of which the last are results. Those that are NULL
   are allocated. Returns 0, or -1 with an exception, or 1 if there are more than `most` points. */
static int iterate(Work *work, int count, PyArrayObject **arrays, npy_intp start, npy_intp stop,
                   npy_intp most)
{
    npy_uint32 flags[MOST];
    PyArray_Descr *types[MOST];
    Operand operands[MOST];
    Sweep *sweep = &work->pass.sweep;
    if (work->has_atlas && begin_sweep(sweep, arrays + count - work->results - 3) < 0)
        return -1;
    for (int k = 0; k < count; k++) {
        int is_input = k < count - work->results;
        int is_single = arrays[k] && PyArray_TYPE(arrays[k]) == NPY_FLOAT;
        flags[k] = NPY_ITER_ALIGNED | NPY_ITER_NBO
            | (is_input ? NPY_ITER_READONLY : NPY_ITER_WRITEONLY | NPY_ITER_ALLOCATE | NPY_ITER_NO_SUBTYPE);
        types[k] = PyArray_DescrFromType(is_single ? NPY_FLOAT : is_input ? NPY_DOUBLE : work->type);
        operands[k].width = PyDataType_ELSIZE(types[k]);
    }
    NpyIter *iter = NpyIter_AdvancedNew(
        count, arrays,
        NPY_ITER_EXTERNAL_LOOP | NPY_ITER_BUFFERED | NPY_ITER_GROWINNER | NPY_ITER_RANGED
            | NPY_ITER_DELAY_BUFALLOC | NPY_ITER_ZEROSIZE_OK,
        NPY_KEEPORDER, NPY_SAME_KIND_CASTING, flags, types, -1, NULL, NULL,
        sweep->length && sweep->length < BUFFER ? sweep->length : BUFFER);
    for (int k = 0; k < count; k++)
        Py_DECREF(types[k]);
    if (!iter) {
        free(sweep->memory);
        return -1;
    }
    npy_intp size = NpyIter_GetIterSize(iter);
    int status = size > most;
    stop = stop < size ? stop : size;
    if (!status && start < stop) {
        NpyIter_IterNextFunc *next = NULL;
        if (NpyIter_ResetToIterIndexRange(iter, start, stop, NULL))
            next = NpyIter_GetIterNext(iter, NULL);
        if (next) {
            char **data = NpyIter_GetDataPtrArray(iter);
            npy_intp *steps = NpyIter_GetInnerStrideArray(iter);
            npy_intp *n = NpyIter_GetInnerLoopSizePtr(iter);
            Py_BEGIN_ALLOW_THREADS
            do {
                for (int k = 0; k < count; k++) {
                    operands[k].address = (intptr_t)data[k];
                    operands[k].step = steps[k];
                }
                run(work, *n, operands);
            } while (next(iter));
            Py_END_ALLOW_THREADS
        } else
            status = -1;
    }
    for (int k = count - work->results; k < count; k++)
        if (!arrays[k])
            arrays[k] = (PyArrayObject *)Py_NewRef(NpyIter_GetOperandArray(iter)[k]);
    free(sweep->memory);
    return NpyIter_Deallocate(iter) ? status : -1;
}

/* fill(plan, inputs, results, start, stop) -> (results, a bit for each unusual input) */
static PyObject *fill(PyObject *self, PyObject *args)
{
    PyObject *plan, *inputs, *given, *found = NULL;
    npy_intp start, stop;
    if (!PyArg_ParseTuple(args, "OO!O!nn", &plan, &PyTuple_Type, &inputs, &PyTuple_Type, &given,
                          &start, &stop))
        return NULL;
    Work work = work_of(plan);
    int first = PyTuple_GET_SIZE(inputs), count = first + work.results;
    PyArrayObject *arrays[MOST] = {NULL};
    for (int k = 0; k < first + PyTuple_GET_SIZE(given); k++)
        arrays[k] = (PyArrayObject *)Py_NewRef(
            k < first ? PyTuple_GET_ITEM(inputs, k) : PyTuple_GET_ITEM(given, k - first));
    if (iterate(&work, count, arrays, start, stop, NPY_MAX_INTP) == 0)
        found = PyTuple_New(work.results);
    for (int k = 0; k < count; k++) {
        if (found && k >= first)
            PyTuple_SET_ITEM(found, k - first, Py_NewRef(arrays[k]));
        Py_XDECREF(arrays[k]);
    }
    return found ? Py_BuildValue("Ni", found, work.pass.unusual) : NULL;
}

/* Can the array be walked with one step, beside `model`? Then no iterator is needed. */
static int is_one_run(PyArrayObject *array, PyArrayObject *model)
{
    return PyArray_TYPE(array) == NPY_DOUBLE && PyArray_ISBEHAVED_RO(array)
        && (PyArray_NDIM(array) <= 1 || PyArray_IS_C_CONTIGUOUS(array))
        && (PyArray_NDIM(array) == 0 || PyArray_SAMESHAPE(array, model));
}

/* attempt(plan, inputs) -> the result, a tuple of them, or None if Python must look first: at a
   container, an error, an unusual value, or a call large enough for threads. */
static PyObject *attempt(PyObject *self, PyObject *const *args, Py_ssize_t nargs)
{
    Work work = work_of(args[0]);
    int first = PyTuple_GET_SIZE(args[1]), count = first + work.results, direct = 1, status = 0;
    PyArrayObject *arrays[MOST] = {NULL}, *model = NULL;
    PyObject *results[MOST] = {NULL}, *found = NULL;
    Operand operands[MOST];
    union { double number; npy_bool truth; } scalars[MOST];

    for (int k = 0; k < first && !status; k++) {
        PyObject *x = PyTuple_GET_ITEM(args[1], k);
        operands[k] = (Operand){(intptr_t)&scalars[k], 0, 8};
        if (PyFloat_Check(x) || PyLong_CheckExact(x)) {
            scalars[k].number = PyFloat_Check(x) ? PyFloat_AS_DOUBLE(x) : PyLong_AsDouble(x);
            status = PyErr_Occurred() != NULL;
            continue;
        }
        if (PyArray_CheckExact(x) || PyList_CheckExact(x) || PyArray_IsScalar(x, Number))
            arrays[k] = (PyArrayObject *)(PyArray_CheckExact(x) ? Py_NewRef(x) : PyArray_FROM_O(x));
        status = !arrays[k] || !PyArray_ISNUMBER(arrays[k]) || PyArray_SIZE(arrays[k]) > SMALL;
        if (status)
            break;
        int rank = PyArray_NDIM(arrays[k]);
        model = model || !rank ? model : arrays[k];
        direct &= is_one_run(arrays[k], model);
        operands[k].address = (intptr_t)PyArray_DATA(arrays[k]);
        operands[k].step = rank == 1 ? PyArray_STRIDE(arrays[k], 0) : rank ? 8 : 0;
    }
    if (!status && direct) {
        intptr_t width = work.type == NPY_BOOL ? 1 : 8, n = model ? PyArray_SIZE(model) : 1;
        for (int k = first; k < count && !status; k++) {
            operands[k] = (Operand){(intptr_t)&scalars[k], width, width};
            if (!model)
                continue;
            arrays[k] = (PyArrayObject *)PyArray_SimpleNew(
                PyArray_NDIM(model), PyArray_DIMS(model), work.type);
            status = !arrays[k];
            operands[k].address = status ? 0 : (intptr_t)PyArray_DATA(arrays[k]);
        }
        PyThreadState *unlocked = n > WORTH_UNLOCKING ? PyEval_SaveThread() : NULL;
        if (!status)
            run(&work, n, operands);
        if (unlocked)
            PyEval_RestoreThread(unlocked);
    } else if (!status) {
        for (int k = 0; k < first && !status; k++)
            if (!arrays[k])
                status = !(arrays[k] = (PyArrayObject *)PyArray_FROM_O(PyTuple_GET_ITEM(args[1], k)));
        status = status || iterate(&work, count, arrays, 0, SMALL, SMALL);
    }
    for (int k = first; k < count && !status && !work.pass.unusual; k++) {
        if (arrays[k])
            results[k] = PyArray_Return((PyArrayObject *)Py_NewRef(arrays[k]));
        else if (work.type == NPY_BOOL)
            results[k] = Py_NewRef(PyArrayScalar_FromLong(scalars[k].truth));
        else if ((results[k] = PyArrayScalar_New(Double)))
            PyArrayScalar_ASSIGN(results[k], Double, scalars[k].number);
        status = !results[k];
    }
    if (!status && !work.pass.unusual)
        found = work.results == 1 ? Py_NewRef(results[first]) : PyTuple_New(work.results);
    for (int k = 0; k < count; k++) {
        if (found && k >= first && work.results > 1)
            PyTuple_SET_ITEM(found, k - first, Py_NewRef(results[k]));
        Py_XDECREF(results[k]);
        Py_XDECREF(arrays[k]);
    }
    if (found || (PyErr_Occurred() && !PyErr_ExceptionMatches(PyExc_Exception)))
        return found;
    PyErr_Clear();
    Py_RETURN_NONE;
}

/* The best kernel set that this processor and its operating system run:
   0 baseline, 1 AVX2 with FMA, 2 AVX-512. */
static PyObject *cpu_level(PyObject *self, PyObject *unused)
{
    long level = 0;
#if defined(__x86_64__)
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        level = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")
            && __builtin_cpu_supports("avx512vl") ? 2 : 1;
#endif
    return PyLong_FromLong(level);
}

static PyMethodDef methods[] = {
    {"attempt", (PyCFunction)(void (*)(void))attempt, METH_FASTCALL, NULL},
    {"fill", fill, METH_VARARGS, NULL},
    {"cpu_level", cpu_level, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL}};
static struct PyModuleDef module = {PyModuleDef_HEAD_INIT, "_loop", NULL, -1, methods};

PyMODINIT_FUNC PyInit__loop(void)
{
    import_array();
    PyObject *loop = PyModule_Create(&module);
    if (loop && PyModule_AddIntMacro(loop, SMALL) < 0)
        Py_CLEAR(loop);
    return loop;
}
