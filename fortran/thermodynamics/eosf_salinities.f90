!> Absolute and Preformed Salinity, in g/kg (IOC, SCOR and IAPSO 2010,
!> Sect. 2.5 and App. A.4 and A.5). saar is the Absolute Salinity Anomaly
!> Ratio, which the caller looks up in the atlas of McDougall et al. (2012).
!> lon and lat, in degrees, only tell whether the water is the Baltic's.
module eosf_salinities
   use eosf_constants, only: wp, nan, standard_sa, standard_sp
   use eosf_teos10, only: sr_from_sp, sp_from_sr
   implicit none
   private
   public :: sa_from_sp, sp_from_sa, sstar_from_sp, sp_from_sstar
   public :: sa_from_sstar, sstar_from_sa, deltasa_from_sp, fdelta
   public :: sa_from_sp_baltic, sp_from_sa_baltic

   !> The part of the anomaly that conductivity sees.
   real(wp), parameter :: r1 = 0.35_wp
   !> The Baltic mixes ocean water with rivers of this salinity, in g/kg
   !> (Feistel et al. 2010, Ocean Sci. 6, 3).
   real(wp), parameter :: rivers = 0.087_wp
   real(wp), parameter :: baltic_slope = (standard_sa - rivers)/standard_sp
   !> Its outline lies within so many degrees of this latitude.
   real(wp), parameter :: baltic_lat = 59.5_wp, baltic_reach = 9.5_wp
   !> The least step east of 7 E, where gsw leaves out the outline's corner.
   real(wp), parameter :: past_corner = spacing(7.0_wp)

contains

   elemental real(wp) function sa_from_sp(sp, saar, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp, saar, lon, lat
      sa_from_sp = (sp*(standard_sa/standard_sp))*(1 + saar)
      if (abs(lat - baltic_lat) < baltic_reach) then
         sa_from_sp = merge(rivers + baltic_slope*sp, sa_from_sp, &
            in_baltic(lon, lat) > 0)
      end if
   end function sa_from_sp

   elemental real(wp) function sp_from_sa(sa, saar, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, saar, lon, lat
      sp_from_sa = sp_from_sr(sa)/(1 + saar)
      if (abs(lat - baltic_lat) < baltic_reach) then
         sp_from_sa = merge((sa - rivers)*(1/baltic_slope), &
            sp_from_sa, in_baltic(lon, lat) > 0)
      end if
   end function sp_from_sa

   elemental real(wp) function sstar_from_sp(sp, saar, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp, saar, lon, lat
      sstar_from_sp = sa_from_sp(sp, -r1*saar, lon, lat)
   end function sstar_from_sp

   elemental real(wp) function sp_from_sstar(sstar, saar, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sstar, saar, lon, lat
      sp_from_sstar = sp_from_sa(sstar, -r1*saar, lon, lat)
   end function sp_from_sstar

   elemental real(wp) function deltasa_from_sp(sp, saar, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp, saar, lon, lat
      deltasa_from_sp = sa_from_sp(sp, saar, lon, lat) - sr_from_sp(sp)
   end function deltasa_from_sp

   elemental real(wp) function sa_from_sstar(sstar, saar)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sstar, saar
      sa_from_sstar = sstar*(1 + fdelta(saar))
   end function sa_from_sstar

   elemental real(wp) function sstar_from_sa(sa, saar)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, saar
      sstar_from_sa = sa*(1 - r1*saar)/(1 + saar)
   end function sstar_from_sa

   !> Absolute over Preformed Salinity, less 1.
   elemental real(wp) function fdelta(saar)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: saar
      fdelta = (1 + r1)*saar/(1 - r1*saar)
   end function fdelta

   !> NaN outside the Baltic.
   elemental real(wp) function sa_from_sp_baltic(sp, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp, lon, lat
      sa_from_sp_baltic = &
         merge(rivers + baltic_slope*sp, nan, in_baltic(lon, lat) > 0)
   end function sa_from_sp_baltic

   elemental real(wp) function sp_from_sa_baltic(sa, lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, lon, lat
      sp_from_sa_baltic = &
         merge((sa - rivers)*(1/baltic_slope), nan, in_baltic(lon, lat) > 0)
   end function sp_from_sa_baltic

   !> 1 within TEOS-10's outline, whose corners are (12.6 E, 50 N), (7, 59),
   !> (26, 69) and (45, 50); otherwise 0.
   elemental real(wp) function in_baltic(lon, lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: lon, lat
      real(wp) :: east
      east = lon - 360*aint(lon*(1/360.0_wp))
      east = merge(east + 360, east, east < 0)
      in_baltic = merge(merge(merge(1.0_wp, 0.0_wp, east <= 95 - lat), &
         0.0_wp, abs(lat - baltic_lat) < baltic_reach), 0.0_wp, &
         east >= 7 + max((59 - lat)*(5.6_wp/9), (lat - 59)*1.9_wp, &
         past_corner))
   end function in_baltic

end module eosf_salinities
