!> Rebuilds an equation from what a Python EOS object holds.
module binding_select
   use eosf_base, only: eos_t, eos_clamp
   use eosf_catalogue, only: eos_select
   use eosf_constants, only: wp
   implicit none
   private
   public :: choose

contains

   !> settings: the limits on salinity and on temperature, then parameters.
   subroutine choose(name, settings, eos, stat)
      character(len=*), intent(in) :: name
      real(wp), intent(in) :: settings(:)
      class(eos_t), allocatable, intent(out) :: eos
      integer, intent(out) :: stat
      call eos_select(name, eos, stat, settings(5:))
      if (stat == 0) call eos_clamp(eos, settings(1:2), settings(3:4))
   end subroutine choose

end module binding_select
