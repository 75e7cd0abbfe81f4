! x and y are s and t within the equation's limits.
x = s
y = t
if (self%is_limited) then
   if (x > self%s_limits(2)) x = self%s_limits(2)
   if (x < self%s_limits(1)) x = self%s_limits(1)
   if (y > self%t_limits(2)) y = self%t_limits(2)
   if (y < self%t_limits(1)) y = self%t_limits(1)
end if
