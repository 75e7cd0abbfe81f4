!> The interface of cpu.c.
module binding_cpu
   use, intrinsic :: iso_c_binding, only: c_int
   implicit none
   private
   public :: eosf_cpu_level

   interface
      integer(c_int) function eosf_cpu_level() bind(c)
         import :: c_int
         implicit none
      end function eosf_cpu_level
   end interface

end module binding_cpu
