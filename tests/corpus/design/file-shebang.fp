#!/usr/bin/env forsp
(1 print)

;> 1
