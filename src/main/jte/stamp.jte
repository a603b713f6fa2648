@param String text
@param String mark
<style>
.stamp { max-width: none; margin: 0 0 1rem; padding: .4rem .8rem; border: 2px solid #9a3412; color: #9a3412; font-weight: 600; }
@media print { .stamp::after { content: attr(data-mark); position: fixed; top: 42%; left: 0; right: 0; text-align: center; font-size: 32mm; opacity: .12; transform: rotate(-35deg); } }
</style>
<p class="stamp" data-mark="${mark}">${text}</p>
