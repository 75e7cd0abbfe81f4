!> The least that a model does with the library.
program consumer
   use, intrinsic :: iso_fortran_env, only: real64
   use eosf, only: eos_t, eos_select
   implicit none
   class(eos_t), allocatable :: eos
   real(real64) :: rho(1)
   integer :: stat

   call eos_select("roms", eos, stat)
   call eos%rho([35.5_real64], [3.0_real64], [3000.0_real64], rho)
   print "(f11.6)", rho
end program consumer
