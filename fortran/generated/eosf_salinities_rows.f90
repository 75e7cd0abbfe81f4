! Generated from fortran/thermodynamics/eosf_salinities.f90.
! Change that, and run `make generate`.
module eosf_salinities_rows
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_constants, only: wp, nan, standard_sa, standard_sp
   use eosf_teos10_rows, only: sr_from_sp, sp_from_sr
   implicit none
   private
   public :: sa_from_sp, sp_from_sa, sstar_from_sp, sp_from_sstar, &
      deltasa_from_sp, sa_from_sstar, sstar_from_sa, fdelta, &
      sa_from_sp_baltic, sp_from_sa_baltic, in_baltic
   real(wp), parameter :: r1 = 0.35_wp
   real(wp), parameter :: rivers = 0.087_wp
   real(wp), parameter :: baltic_slope = (standard_sa &
      - rivers)/standard_sp
   real(wp), parameter :: baltic_lat = 59.5_wp, baltic_reach = 9.5_wp
   real(wp), parameter :: past_corner = spacing(7.0_wp)
contains

   pure function sa_from_sp(n, sp, saar, lon, lat)
      integer, intent(in) :: n
      real(wp) :: sa_from_sp(n)
      real(wp), intent(in), dimension(n) :: sp, saar, lon, lat
      sa_from_sp = (sp*(standard_sa/standard_sp))*(1 + saar)
      if (count(abs(lat - baltic_lat) < baltic_reach, kind=int64) > 0) &
         then
         sa_from_sp = merge(rivers + baltic_slope*sp, sa_from_sp, &
            in_baltic(n, lon, lat) > 0)
      end if
   end function sa_from_sp

   pure function sp_from_sa(n, sa, saar, lon, lat)
      integer, intent(in) :: n
      real(wp) :: sp_from_sa(n)
      real(wp), intent(in), dimension(n) :: sa, saar, lon, lat
      sp_from_sa = sp_from_sr(n, sa)/(1 + saar)
      if (count(abs(lat - baltic_lat) < baltic_reach, kind=int64) > 0) &
         then
         sp_from_sa = merge((sa - rivers)*(1/baltic_slope), &
            sp_from_sa, in_baltic(n, lon, lat) > 0)
      end if
   end function sp_from_sa

   pure function sstar_from_sp(n, sp, saar, lon, lat)
      integer, intent(in) :: n
      real(wp) :: sstar_from_sp(n)
      real(wp), intent(in), dimension(n) :: sp, saar, lon, lat
      sstar_from_sp = sa_from_sp(n, sp, -r1*saar, lon, lat)
   end function sstar_from_sp

   pure function sp_from_sstar(n, sstar, saar, lon, lat)
      integer, intent(in) :: n
      real(wp) :: sp_from_sstar(n)
      real(wp), intent(in), dimension(n) :: sstar, saar, lon, lat
      sp_from_sstar = sp_from_sa(n, sstar, -r1*saar, lon, lat)
   end function sp_from_sstar

   pure function deltasa_from_sp(n, sp, saar, lon, lat)
      integer, intent(in) :: n
      real(wp) :: deltasa_from_sp(n)
      real(wp), intent(in), dimension(n) :: sp, saar, lon, lat
      deltasa_from_sp = sa_from_sp(n, sp, saar, lon, lat) &
         - sr_from_sp(n, sp)
   end function deltasa_from_sp

   pure function sa_from_sstar(n, sstar, saar)
      integer, intent(in) :: n
      real(wp) :: sa_from_sstar(n)
      real(wp), intent(in), dimension(n) :: sstar, saar
      sa_from_sstar = sstar*(1 + fdelta(n, saar))
   end function sa_from_sstar

   pure function sstar_from_sa(n, sa, saar)
      integer, intent(in) :: n
      real(wp) :: sstar_from_sa(n)
      real(wp), intent(in), dimension(n) :: sa, saar
      sstar_from_sa = sa*(1 - r1*saar)/(1 + saar)
   end function sstar_from_sa

   pure function fdelta(n, saar)
      integer, intent(in) :: n
      real(wp) :: fdelta(n)
      real(wp), intent(in), dimension(n) :: saar
      fdelta = (1 + r1)*saar/(1 - r1*saar)
   end function fdelta

   pure function sa_from_sp_baltic(n, sp, lon, lat)
      integer, intent(in) :: n
      real(wp) :: sa_from_sp_baltic(n)
      real(wp), intent(in), dimension(n) :: sp, lon, lat
      sa_from_sp_baltic = merge(rivers + baltic_slope*sp, nan, &
         in_baltic(n, lon, lat) > 0)
   end function sa_from_sp_baltic

   pure function sp_from_sa_baltic(n, sa, lon, lat)
      integer, intent(in) :: n
      real(wp) :: sp_from_sa_baltic(n)
      real(wp), intent(in), dimension(n) :: sa, lon, lat
      sp_from_sa_baltic = merge((sa - rivers)*(1/baltic_slope), nan, &
         in_baltic(n, lon, lat) > 0)
   end function sp_from_sa_baltic

   pure function in_baltic(n, lon, lat)
      integer, intent(in) :: n
      real(wp) :: in_baltic(n)
      real(wp), intent(in), dimension(n) :: lon, lat
      real(wp), dimension(n) :: east
      east = lon - 360*aint(lon*(1/360.0_wp))
      east = merge(east + 360, east, east < 0)
      in_baltic = merge(merge(merge(1.0_wp, 0.0_wp, east <= 95 - lat), &
         0.0_wp, abs(lat - baltic_lat) < baltic_reach), 0.0_wp, east &
         >= 7 + max((59 - lat)*(5.6_wp/9), (lat - 59)*1.9_wp, &
         past_corner))
   end function in_baltic

end module eosf_salinities_rows
