!> Prints eos_from_model's status for a model and a selector, and then its
!> density in ordinary water and beyond every model's clamps.
program selectors
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use eosf, only: eos_t, eos_from_model, eos_rho
   implicit none
   class(eos_t), allocatable :: eos
   character(len=60) :: model, selector
   integer :: stat

   call get_command_argument(1, model)
   call get_command_argument(2, selector)
   call eos_from_model(model, selector, eos, stat)
   print *, stat
   if (stat == 0) print *, eos%at(eos_rho, [34.0_wp, -0.001_wp, 50.0_wp], &
      [10.0_wp, -4.0_wp, 45.0_wp], 1000.0_wp)
end program selectors
