!> Puts one of eosf's equations in the place of MOM6's.
module MOM_EOS_eosf
   use MOM_EOS_base_type, only: EOS_base
   include "uses"
   implicit none
   private
   public :: use_eosf

contains

   !> `form` comes in as the stock equation. One that eosf lacks stays so.
   subroutine use_eosf(selector, form, has_wright_bug)
      character(len=*), intent(in) :: selector
      class(EOS_base), allocatable, intent(inout) :: form
      logical, intent(in), optional :: has_wright_bug
      logical :: keeps_curvature  ! where stock's has a fault

      keeps_curvature = selector == "TEOS10"
      if (selector == "WRIGHT" .and. present(has_wright_bug)) then
         keeps_curvature = has_wright_bug
      end if
      include "choice"
   end subroutine use_eosf

end module MOM_EOS_eosf
