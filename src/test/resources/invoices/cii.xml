<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up, and cut to the parts that are read. -->
<rsm:CrossIndustryInvoice xmlns:rsm="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100" xmlns:udt="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100"
    xmlns="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100">
  <rsm:ExchangedDocument><ID>R-77</ID><TypeCode>380</TypeCode><IssueDateTime><udt:DateTimeString format="102">20180405</udt:DateTimeString></IssueDateTime></rsm:ExchangedDocument>
  <rsm:SupplyChainTradeTransaction>
    <IncludedSupplyChainTradeLineItem>
      <AssociatedDocumentLineDocument><LineID>10</LineID></AssociatedDocumentLineDocument>
      <SpecifiedTradeProduct><Name>Kapazitätsentgelt</Name></SpecifiedTradeProduct>
      <SpecifiedLineTradeAgreement><NetPriceProductTradePrice><ChargeAmount>2.3760</ChargeAmount></NetPriceProductTradePrice></SpecifiedLineTradeAgreement>
      <SpecifiedLineTradeDelivery><BilledQuantity unitCode="KWT">365000</BilledQuantity></SpecifiedLineTradeDelivery>
      <SpecifiedLineTradeSettlement>
        <SpecifiedTradeSettlementLineMonetarySummation><LineTotalAmount>33264.00</LineTotalAmount></SpecifiedTradeSettlementLineMonetarySummation>
        <AdditionalReferencedDocument><IssuerAssignedID>import</IssuerAssignedID><TypeCode>130</TypeCode></AdditionalReferencedDocument>
      </SpecifiedLineTradeSettlement>
    </IncludedSupplyChainTradeLineItem>
    <ApplicableHeaderTradeAgreement>
      <SellerTradeParty><Name>Netz AG</Name><PostalTradeAddress><PostcodeCode>00000</PostcodeCode><LineOne>Rohrweg 1</LineOne><CityName>Musterstadt</CityName></PostalTradeAddress></SellerTradeParty>
      <BuyerTradeParty><Name>Nordgas GmbH</Name></BuyerTradeParty>
    </ApplicableHeaderTradeAgreement>
    <ApplicableHeaderTradeSettlement>
      <InvoiceCurrencyCode>EUR</InvoiceCurrencyCode>
      <ApplicableTradeTax><CalculatedAmount>6324.91</CalculatedAmount><BasisAmount>33289.00</BasisAmount><RateApplicablePercent>19</RateApplicablePercent></ApplicableTradeTax>
      <BillingSpecifiedPeriod>
        <StartDateTime><udt:DateTimeString format="102">20180301</udt:DateTimeString></StartDateTime>
        <EndDateTime><udt:DateTimeString format="102">20180331</udt:DateTimeString></EndDateTime>
      </BillingSpecifiedPeriod>
      <SpecifiedTradeAllowanceCharge><ChargeIndicator><udt:Indicator>true</udt:Indicator></ChargeIndicator><ActualAmount>25.00</ActualAmount><Reason>Porto</Reason></SpecifiedTradeAllowanceCharge>
      <SpecifiedTradeSettlementHeaderMonetarySummation>
        <LineTotalAmount>33264.00</LineTotalAmount><TaxBasisTotalAmount>33289.00</TaxBasisTotalAmount><GrandTotalAmount>39613.91</GrandTotalAmount>
      </SpecifiedTradeSettlementHeaderMonetarySummation>
    </ApplicableHeaderTradeSettlement>
  </rsm:SupplyChainTradeTransaction>
</rsm:CrossIndustryInvoice>
