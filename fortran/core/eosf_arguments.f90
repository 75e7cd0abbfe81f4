!> What eos_t's array calls do to their arguments. Written out in each of
!> those calls, these loops would double the time to compile them.
module eosf_arguments
   use, intrinsic :: iso_fortran_env, only: real32
   use eosf_constants, only: wp, nan
   use eosf_quantities, only: pressure_unit_t
   implicit none
   private
   public :: widen, widened, narrow, to_dbar, spoil

   real(real32), parameter :: nan32 = transfer(2143289344, 1.0_real32)

   !> Fills a result with NaN.
   interface spoil
      module procedure spoil_1, spoil_2, spoil_3
      module procedure spoil_1_real32, spoil_2_real32, spoil_3_real32
   end interface spoil

contains

   pure subroutine widen(x, wide)
      real(real32), intent(in) :: x(:)
      real(wp), intent(out) :: wide(:)
      wide = real(x, wp)
   end subroutine widen

   pure subroutine narrow(wide, x)
      real(wp), intent(in) :: wide(:)
      real(real32), intent(out) :: x(:)
      x = real(wide, real32)
   end subroutine narrow

   pure subroutine to_dbar(p, p_unit, dbar)
      real(wp), intent(in) :: p(:)
      type(pressure_unit_t), intent(in) :: p_unit
      real(wp), intent(out) :: dbar(:)
      dbar = p*p_unit%dbar
   end subroutine to_dbar

   !> A number of either precision, or NaN if it is no number.
   pure real(wp) function widened(x)
      class(*), intent(in) :: x
      select type (x)
      type is (real(wp))
         widened = x
      type is (real(real32))
         widened = real(x, wp)
      type is (integer)
         widened = real(x, wp)
      class default
         widened = nan
      end select
   end function widened

   pure subroutine spoil_1(x)
      real(wp), intent(out) :: x(:)
      x = nan
   end subroutine spoil_1

   pure subroutine spoil_2(x)
      real(wp), intent(out) :: x(:, :)
      x = nan
   end subroutine spoil_2

   pure subroutine spoil_3(x)
      real(wp), intent(out) :: x(:, :, :)
      x = nan
   end subroutine spoil_3

   pure subroutine spoil_1_real32(x)
      real(real32), intent(out) :: x(:)
      x = nan32
   end subroutine spoil_1_real32

   pure subroutine spoil_2_real32(x)
      real(real32), intent(out) :: x(:, :)
      x = nan32
   end subroutine spoil_2_real32

   pure subroutine spoil_3_real32(x)
      real(real32), intent(out) :: x(:, :, :)
      x = nan32
   end subroutine spoil_3_real32

end module eosf_arguments
