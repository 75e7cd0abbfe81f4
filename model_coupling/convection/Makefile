# make run, or: make run MPI=1. Needs the `eosf` command once, to write eosf.F90.
FFLAGS = -O3 -ffp-contract=off -fopenmp
ifdef MPI
FC = mpifort
RANKS = mpi
LAUNCH = mpirun -n 2
else
FC = gfortran
RANKS = serial
endif

convection_$(RANKS): eosf.o ocean.f90 ranks_$(RANKS).f90 convection.f90
	$(FC) $(FFLAGS) $^ -o $@

eosf.o: eosf.F90
	$(FC) $(FFLAGS) -c $<

eosf.F90:
	eosf fortran --host-only -o $@

.PHONY: run
run: convection_$(RANKS)
	$(LAUNCH) ./$<
