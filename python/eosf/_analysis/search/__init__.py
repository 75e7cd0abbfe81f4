"""Finds what made a stored density, and why it disagrees with what should have.

A hypothesis is one way to make it, and a fit is a hypothesis with its errors on a sample.
`trials` lists and tries hypotheses, `ranking` orders their fits, and `causes` explains the rest:
by one of the `mistakes` in calling an equation, or by the `patterns` in its errors.
"""
